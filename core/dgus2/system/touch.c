// System variables through which a host works the touch side: its controls, and a simulated finger.
#include <string.h>

#include "core/dgus2/system/variables.h"

enum { ACCESS_DISABLE, ACCESS_ENABLE, ACCESS_READ, ACCESS_REPLACE, RECORD_WORD = 4 };
enum { FINGER_PRESS = 1, FINGER_RELEASE, FINGER_HOLD, FINGER_CLICK };
enum { KEYED_X = 0xFF, KEYED_Y = 0x0001, KEYBOARD_X = 0xAA, KEYBOARD_Y = 0xA5 };

// Controls are numbered from 0 in the order of the file, without the basic touches.
static TouchControl *numbered_control(const Touch *touch, int page, int number)
{
    TouchPage found = touches_of_page(touch, page);
    for (size_t i = 0; i < found.count; i++)
        if (touch_record_is_function(found.controls[i].record) && number-- == 0)
            return &found.controls[i];
    return NULL;
}

static uint8_t code_of(const uint8_t *record)
{
    return record[TOUCH_CODE_OFFSET + 1];
}

static void replace_record(Dgus2 *machine, const Command *command, TouchControl *control)
{
    Touch *touch = &machine->dgus.touch;
    const uint8_t *record = command->bytes + 2 * (size_t)RECORD_WORD;
    if (!touch_record_is_function(record) || code_of(record) != code_of(control->record)) {
        refuse(machine, command, "the record at 0x00B4 is not that of a %s; a control can only be replaced by its like",
               control->kind->name);
        return;
    }
    if (touch->gesture.control == control || touch->entry.control == control)
        touch_page_changed(&machine->dgus);
    // It stays on its page, whatever the low ten bits of the new record say.
    unsigned page_and_sound = (be16(record) & 0xFC00U) | (unsigned)control->page;
    memcpy(control->record, record, control->size);
    put_be16(control->record, page_and_sound);
}

// 5A A5, page (2), number, code, mode (2), a record
void run_touch_access(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    unsigned mode = be16(bytes + 6);
    TouchControl *control = numbered_control(&machine->dgus.touch, be16(bytes + 2), bytes[4]);
    if (!control || code_of(control->record) != bytes[5])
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
    if (mode < FINGER_PRESS || mode > FINGER_CLICK) {
        refuse(machine, command, "there is no mode %u; 1 presses, 2 releases, 3 holds and 4 clicks", mode);
    } else if (bytes[4] == KEYBOARD_X && bytes[6] == KEYBOARD_Y) {
        diagnose(panel_of(machine), DIAGNOSTIC_NOT_EMULATED,
                 "0x00D4 sends a key to a keyboard of a UIC file, whose format is not published");
    } else if (bytes[4] == KEYED_X && be16(bytes + 6) == KEYED_Y) {
        if (mode == FINGER_PRESS || mode == FINGER_CLICK)
            touch_fire_keyed(&machine->dgus, bytes[5]);
    } else {
        simulate_finger(machine, mode, upright(machine, (Point){be16(bytes + 4), be16(bytes + 6)}));
    }
}
