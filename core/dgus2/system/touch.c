// System variables through which a host works the touch side: its controls, and a simulated finger.
#include "core/dgus2/system/variables.h"

enum { ACCESS_DISABLE, ACCESS_ENABLE, ACCESS_READ, ACCESS_REPLACE, RECORD_WORD = 4 };
enum { FINGER_PRESS = 1, FINGER_RELEASE, FINGER_HOLD, FINGER_CLICK };
enum { KEYED_X = 0xFF, KEYED_Y = 0x0001, KEYBOARD_X = 0xAA, KEYBOARD_Y = 0xA5 };

static void replace_record(Dgus2 *machine, const Command *command, TouchControl *control)
{
    if (!touch_replace(&machine->dgus, control, command->bytes + 2 * (size_t)RECORD_WORD))
        refuse(machine, command, "the record at 0x00B4 is not that of a %s; a control can only be replaced by its like",
               control->kind->name);
}

// 5A A5, page (2), number, code, mode (2), a record
void run_touch_access(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    unsigned mode = be16(bytes + 6);
    TouchControl *control = touch_numbered(&machine->dgus.touch, be16(bytes + 2), bytes[4]);
    if (!control || control->record[TOUCH_CODE_OFFSET + 1] != bytes[5])
        diagnose(panel_of(machine), DIAGNOSTIC_TOUCH_CONTROL_MISSING,
                 "0x00B0 names control %d of page %d with code 0x%02X, and there is none, so nothing changes; controls "
                 "count from 0, without the basic touches",
                 bytes[4], be16(bytes + 2), bytes[5]);
    else if (mode == ACCESS_DISABLE || mode == ACCESS_ENABLE)
        control->disabled = mode == ACCESS_DISABLE;
    else if (mode == ACCESS_READ)
        vram_write(&machine->dgus.ram, VP_TOUCH_ACCESS + RECORD_WORD, control->record, control->size);
    else if (mode == ACCESS_REPLACE)
        replace_record(machine, command, control);
    else
        refuse(machine, command, "there is no mode %u; 0 disables, 1 enables, 2 reads and 3 replaces", mode);
}

// T5 takes the coordinates of the unrotated glass. At 90 degrees, the top of the interface is along its left edge.
static Point upright(const Dgus2 *machine, Point at)
{
    const Surface *screen = &panel_of(machine)->screen.surface;
    const Point turned[] = {at,
                            {screen->width - 1 - at.y, at.x},
                            {screen->width - 1 - at.x, screen->height - 1 - at.y},
                            {at.y, screen->height - 1 - at.x}};
    return turned[is_t5l(machine) ? 0 : machine->cfg.rotation];
}

static void simulate_finger(Dgus2 *machine, unsigned mode, Point at)
{
    if (mode != FINGER_RELEASE)
        touch_apply(&machine->dgus, true, at);
    if (mode == FINGER_RELEASE || mode == FINGER_CLICK)
        touch_apply(&machine->dgus, false, at);
}

// 5A A5, mode (2), x (2), y (2)
void run_simulated_touch(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    unsigned mode = be16(bytes + 2);
    Point at = {be16(bytes + 4), be16(bytes + 6)};
    bool is_keyed = bytes[4] == KEYED_X && at.y == KEYED_Y;
    if (mode < FINGER_PRESS || mode > FINGER_CLICK)
        refuse(machine, command, "there is no mode %u; 1 presses, 2 releases, 3 holds and 4 clicks", mode);
    else if (bytes[4] != KEYBOARD_X || bytes[6] != KEYBOARD_Y)
        simulate_finger(machine, mode, is_keyed ? at : upright(machine, at));
    else if (mode == FINGER_PRESS || mode == FINGER_CLICK)
        touch_send_key(&machine->dgus, (uint16_t)(bytes[5] << 8 | bytes[7]));
}
