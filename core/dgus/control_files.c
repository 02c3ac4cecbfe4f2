#include "core/dgus/control_files.h"

void report_control_file(Dgus *dgus, int library, bool intact, const Error *error)
{
    Panel *panel = dgus->panel;
    bool exists = storage_library(panel, library).size > 0 || card_find(&panel->card, FILES_OF(FILE_BINARY), library);
    if (intact || !exists)
        return;
    char spare[32];
    const char *name = storage_library_name(panel, library, spare);
    Source displays = storage_library(panel, DISPLAY_LIBRARY);
    if (display_file_layout(&displays) == DISPLAY_SCRAMBLED)
        diagnose(
            panel, DIAGNOSTIC_FILE_SCRAMBLED,
            "%s was exported scrambled, so its controls cannot be read; export the project again without that option",
            name);
    else
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s: %s; the controls that could be read are used", name,
                 error->message);
}
