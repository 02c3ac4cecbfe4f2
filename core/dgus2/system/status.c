// System variables that report the panel's state.
#include "core/dgus2/system/variables.h"

// What recent kernels report: the GUI's version, then the OS's.
enum { T5L_VERSION = 0x6522, T5_VERSION = 0x3432, TOUCH_DRIVER_VERSION = 0x0041 };

static const uint8_t chip_id[8] = "DWINEMU1";
static const uint8_t folder_name[8] = "DWIN_SET";

// The size of the glass, before rotation.
static void publish_resolution(Dgus2 *machine)
{
    const Surface *screen = &panel_of(machine)->screen.surface;
    bool turned = machine->cfg.rotation % 2;
    vram_set_word(&machine->dgus.ram, VP_RESOLUTION, (unsigned)(turned ? screen->height : screen->width));
    vram_set_word(&machine->dgus.ram, VP_RESOLUTION + 1, (unsigned)(turned ? screen->width : screen->height));
}

void publish_status(Dgus2 *machine)
{
    Vram *ram = &machine->dgus.ram;
    vram_set_word(ram, VP_VERSION, is_t5l(machine) ? T5L_VERSION : T5_VERSION);
    vram_set_word(ram, VP_PAGE, (unsigned)machine->dgus.page);
    vram_set_word(ram, VP_GUI_STATUS, 0);
    publish_backlight(panel_of(machine));
    if (is_t5l(machine)) {
        vram_set_word(ram, VP_VERSION - 1, TOUCH_DRIVER_VERSION);
        publish_resolution(machine);
    } else {
        vram_write(ram, VP_CHIP_ID, chip_id, sizeof chip_id);
        vram_write(ram, VP_FOLDER_NAME, folder_name, sizeof folder_name);
    }
}

void restore_status(Dgus2 *machine, const Command *command)
{
    (void)command;
    publish_status(machine);
}

void publish_touch(Dgus *dgus, TouchPhase phase, Point at)
{
    uint8_t bytes[8] = {MARKER, (uint8_t)phase};
    put_be16(bytes + 2, (unsigned)at.x);
    put_be16(bytes + 4, (unsigned)at.y);
    vram_write(&dgus->ram, VP_TOUCH, bytes, sizeof bytes);
}
