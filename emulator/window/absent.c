// In place of the window, in a build without SDL2.
#include "emulator/window/window.h"

bool window_is_possible(Error *error)
{
    return FAIL(error, "this dwinemu was built without SDL2");
}

bool window_attach(Session *session, Error *error)
{
    (void)session;
    return window_is_possible(error);
}

bool window_run(Session *session, Error *error)
{
    (void)session;
    return window_is_possible(error);
}
