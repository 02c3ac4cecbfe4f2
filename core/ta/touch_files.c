// Libraries 0x1E (buttons), 0x1B (keys) and 0x1A (the strings that either can send).
#include "assets/dgus/touch_file.h"
#include "core/ta/machine.h"

// As the high byte of a picture's number or of a code.
enum { NONE = 0xFF, COPIES_PART = 0xFE };

enum { LIBRARY_BYTES = 0x20000, FIRST_STRING_CODE = 0xF000, STRINGS = 1024, STRING_SIZE = 128 };

// A step of a batch: whether it is one, a string's number in two bytes, and the pause after it.
enum { STEP_SIZE = 4, STEPS = 31 };
#define PAUSE_UNIT MILLISECONDS(100)

static int number_at(const uint8_t *bytes)
{
    return bytes[0] == NONE ? NO_NUMBER : be16(bytes);
}

static bool read_record(Ta *ta, int library, int index, uint8_t *record, size_t size)
{
    if ((size_t)(index + 1) * size > LIBRARY_BYTES)
        return false;
    ta_read_library(ta, library, (size_t)index * size, record, size);
    return record[0] != NONE;
}

bool ta_button_read(Ta *ta, int index, Button *button)
{
    uint8_t record[BUTTON_SIZE];
    if (!read_record(ta, ta_is_t5l(ta) ? TOUCH_LIBRARY : BUTTONS_LIBRARY, index, record, sizeof record))
        return false;
    *button = (Button){index,
                       be16(record),
                       corners_at(record + 0x02),
                       number_at(record + 0x0A),
                       number_at(record + 0x0C),
                       number_at(record + 0x0E)};
    return true;
}

bool ta_button_next(Ta *ta, int page, Button *button)
{
    for (int index = button->index; ta_button_read(ta, index, button); index++)
        if (button->page == page)
            return true;
    return false;
}

bool ta_button_at(Ta *ta, int page, Point at, Button *button)
{
    for (button->index = 0; ta_button_next(ta, page, button); button->index++)
        if (rect_contains(button->area, at))
            return true;
    return false;
}

bool ta_key_action_read(Ta *ta, int index, KeyAction *action)
{
    uint8_t record[KEY_RECORD_SIZE];
    if (ta_is_t5l(ta) || !read_record(ta, KEYPAD_LIBRARY, index, record, sizeof record))
        return false;
    bool copies = record[0x04] == COPIES_PART;
    *action = (KeyAction){.index = index,
                          .page = be16(record),
                          .key = record[0x03],
                          .next = copies ? NO_NUMBER : number_at(record + 0x04),
                          .part_of = copies ? be16(record + 0x06) : NO_NUMBER,
                          .part = corners_at(record + 0x08),
                          .at = point_at(record + 0x10),
                          .code = number_at(record + 0x14)};
    return true;
}

bool ta_code_names_string(const Ta *ta, int code)
{
    return !ta_is_t5l(ta) && code >= FIRST_STRING_CODE && code < FIRST_STRING_CODE + STRINGS;
}

// Strings go out as they are, with no frame. Returns false for a batch.
static bool send_string(Ta *ta, int number)
{
    Panel *panel = ta->drawn.panel;
    uint8_t record[STRING_SIZE];
    if (!read_record(ta, STRINGS_LIBRARY, number, record, sizeof record) || record[0] >= STRING_SIZE) {
        diagnose(panel, DIAGNOSTIC_SET_INCOMPLETE,
                 "library 0x1A has no string %d, so nothing is sent; its file is number 26 on the card", number);
        return true;
    }
    if (record[0] > 0)
        uart_send(panel_main_uart(panel), record + 1, record[0], "a string of library 0x1A");
    return record[0] > 0;
}

size_t ta_batch_ignore_host(Drawn *drawn, const uint8_t *bytes, size_t size)
{
    (void)size;
    if (bytes[0] == FRAME_HEADER)
        diagnose(
            drawn->panel, DIAGNOSTIC_COMMAND_BUSY,
            "a frame is lost, because the panel hears nothing while it sends a batch of library 0x1A; wait for the "
            "batch to end");
    return 1;
}

void ta_batch_continue(void *context)
{
    Ta *ta = context;
    Touch *touch = &ta->touch;
    uint8_t step[STEP_SIZE] = {0};
    if (touch->batch != NO_NUMBER && touch->batch_step < STEPS)
        ta_read_library(ta, STRINGS_LIBRARY,
                        (size_t)touch->batch * STRING_SIZE + 1 + (size_t)touch->batch_step++ * STEP_SIZE, step,
                        sizeof step);
    if (step[0] != 0 && be16(step + 1) < STRINGS) {
        send_string(ta, be16(step + 1));
        timer_start(&touch->batch_timer, panel_now(ta->drawn.panel) + step[3] * PAUSE_UNIT);
        return;
    }
    touch->batch = NO_NUMBER;
    if (ta->drawn.framer.diversion == ta_batch_ignore_host)
        ta->drawn.framer.diversion = NULL;
}

void ta_send_code(Ta *ta, int code)
{
    uint8_t data[2];
    put_be16(data, (unsigned)code);
    if (code == NO_NUMBER)
        return;
    if (!ta_code_names_string(ta, code)) {
        drawn_reply(&ta->drawn, 0x78, data, sizeof data, "code 0x%04X released", (unsigned)code);
    } else if (!send_string(ta, code - FIRST_STRING_CODE)) {
        ta->touch.batch = code - FIRST_STRING_CODE;
        ta->touch.batch_step = 0;
        ta->drawn.framer.diversion = ta_batch_ignore_host;
        ta_batch_continue(ta);
    }
}
