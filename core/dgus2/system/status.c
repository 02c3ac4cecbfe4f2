// System variables that report the panel's state.
#include "core/dgus2/system/variables.h"

// What recent kernels report: the touch driver's version, then those of the GUI and the OS.
static const uint8_t t5l_version[] = {0x00, 0x41, 0x65, 0x22};
static const uint8_t t5_version[] = {0x00, 0x00, 0x34, 0x32};

void restore_version(Dgus2 *machine, const uint8_t *bytes)
{
    (void)bytes;
    vram_write(&machine->dgus.ram, VP_VERSION, panel_is(machine->dgus.panel, MODEL_T5L) ? t5l_version : t5_version,
               sizeof t5l_version);
}

void publish_page(Dgus *dgus)
{
    vram_set_word(&dgus->ram, VP_PAGE, (unsigned)dgus->page);
}

void restore_page(Dgus2 *machine, const uint8_t *bytes)
{
    (void)bytes;
    publish_page(&machine->dgus);
}

// The size of the glass, before rotation.
void restore_resolution(Dgus2 *machine, const uint8_t *bytes)
{
    (void)bytes;
    const Surface *screen = &machine->dgus.panel->screen.surface;
    bool turned = machine->cfg.rotation % 2;
    vram_set_word(&machine->dgus.ram, VP_RESOLUTION, (unsigned)(turned ? screen->height : screen->width));
    vram_set_word(&machine->dgus.ram, VP_RESOLUTION + 1, (unsigned)(turned ? screen->width : screen->height));
}

void publish_touch(Dgus *dgus, TouchPhase phase, Point at)
{
    uint8_t bytes[8] = {0x5A, (uint8_t)phase};
    put_be16(bytes + 2, (unsigned)at.x);
    put_be16(bytes + 4, (unsigned)at.y);
    vram_write(&dgus->ram, VP_TOUCH, bytes, sizeof bytes);
}

void status_power_on(Dgus2 *machine)
{
    restore_version(machine, NULL);
    if (panel_is(machine->dgus.panel, MODEL_T5L))
        restore_resolution(machine, NULL);
}
