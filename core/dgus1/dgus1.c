#include "core/dgus1/dgus1.h"

static bool create(Panel *panel, Error *error)
{
    return FAIL(error, "%s panels are not emulated yet", panel->model->name);
}

const Family dgus1_family = {.create = create};
