#include "core/t5uic1/t5uic1.h"

static bool create(Panel *panel, Error *error)
{
    return FAIL(error, "%s panels are not emulated yet", panel->model->name);
}

const Family t5uic1_family = {.create = create};
