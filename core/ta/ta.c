#include "core/ta/ta.h"

static bool create(Panel *panel, Error *error)
{
    return FAIL(error, "%s panels are not emulated yet", panel->model->name);
}

const Family ta_family = {.create = create};
