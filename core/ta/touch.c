#include "core/ta/machine.h"

#define TOUCH_BEEP MILLISECONDS(20)

enum { RELEASED_AT = 0x72, PRESSED_AT = 0x73, CODE_PRESSED = 0x79, KEY_PRESSED = 0x71 };

// Calibration asks for the top left, the top right and the bottom left, this far in from the edges.
enum { CROSSES = 3, CROSS_MARGIN = 30 };

static bool is_set(const Ta *ta, int para1_bit)
{
    return ta->settings.para1 & para1_bit;
}

static void beep(Ta *ta, bool hit_something)
{
    bool only_hits = is_set(ta, PARA1_BUTTONS_BEEP) && is_set(ta, PARA1_TOUCH_FILE);
    if (only_hits ? hit_something : !is_set(ta, PARA1_SILENT))
        speaker_beep(ta->drawn.panel, TOUCH_BEEP);
}

// True if the panel takes no notice of a touch or a key: it is busy with bytes that are no frames, or was dark.
static bool swallows_input(Ta *ta)
{
    Backlight *backlight = &ta->drawn.panel->backlight;
    if (ta->drawn.framer.diversion)
        return true;
    if (!is_set(ta, PARA1_TOUCH_BACKLIGHT))
        return false;
    bool was_dark = backlight->dimmed || backlight_level(backlight) == 0;
    backlight_set(backlight, ta->settings.lit_level);
    return was_dark && ta->settings.lit_level > 0;
}

static void send_point(Ta *ta, uint8_t opcode)
{
    Point at = ta->drawn.panel->finger;
    if (!(ta->settings.para2 & PARA2_TOUCH_TURNS))
        at = ta_display_to_scanned(&ta->display, at);
    uint8_t data[4];
    put_be16(data, (unsigned)at.x);
    put_be16(data + 2, (unsigned)at.y);
    drawn_reply(&ta->drawn, opcode, data, sizeof data, "%s at (%d,%d)", opcode == PRESSED_AT ? "pressed" : "released",
                at.x, at.y);
}

// Returns whether there was anything to send.
static bool send_press(Ta *ta)
{
    Button button;
    if (ta->touch.grip == GRIP_POINT && !ta->settings.hides_presses) {
        send_point(ta, PRESSED_AT);
        return true;
    }
    if (ta->touch.grip != GRIP_BUTTON || !is_set(ta, PARA1_REPORTS_PRESS) ||
        !ta_button_read(ta, ta->touch.button, &button) || button.code == NO_NUMBER ||
        ta_code_names_string(ta, button.code))
        return false;
    uint8_t data[2];
    put_be16(data, (unsigned)button.code);
    drawn_reply(&ta->drawn, CODE_PRESSED, data, sizeof data, "code 0x%04X pressed", (unsigned)button.code);
    return true;
}

static void report_press(void *context)
{
    Ta *ta = context;
    if (send_press(ta) && !is_set(ta, PARA1_NO_REPEATS))
        timer_start(&ta->touch.repeat, panel_now(ta->drawn.panel) + ta->settings.touch_interval);
}

static bool grip_button(Ta *ta, int page, Point at)
{
    Button button;
    if (!ta_button_at(ta, page, at, &button))
        return false;
    ta->touch.button = button.index;
    if (button.pressed != NO_NUMBER && page == ta->drawn.picture)
        ta_copy_picture(ta, button.pressed, button.area, rect_corner(button.area));
    ta_display_refresh(ta);
    return true;
}

static Grip take_grip(Ta *ta, Point at)
{
    if (ta->touch.crosses_left > 0)
        return GRIP_CROSS;
    if (ta->entry.kind != ENTRY_CLOSED)
        return !ta_entry_pick(ta, at) && grip_button(ta, ta->entry.page, at) ? GRIP_ENTRY_KEY : GRIP_IDLE;
    if (is_set(ta, PARA1_TOUCH_FILE))
        return grip_button(ta, ta->drawn.picture, at) ? GRIP_BUTTON : GRIP_IDLE;
    return GRIP_POINT;
}

static void press(Ta *ta, Point at)
{
    ta->touch.grip = GRIP_IDLE;
    if (swallows_input(ta))
        return;
    ta->touch.grip = (int)take_grip(ta, at);
    beep(ta, ta->touch.grip != GRIP_IDLE);
    report_press(ta);
}

// A button acts when the finger lifts, wherever that has moved to. If the host has changed the picture meanwhile, the
// screen is left alone.
static void release_button(Ta *ta, Grip grip)
{
    Button button;
    if (!ta_button_read(ta, ta->touch.button, &button))
        return;
    if (button.page == ta->drawn.picture && button.pressed != NO_NUMBER)
        ta_restore(ta, button.area);
    if (button.page == ta->drawn.picture && button.next != NO_NUMBER)
        ta_show_picture(ta, button.next);
    if (grip == GRIP_ENTRY_KEY)
        ta_entry_key(ta, button.code);
    else if (!is_set(ta, PARA1_NO_RELEASE))
        ta_send_code(ta, button.code);
    ta_display_refresh(ta);
}

// The emulated touch screen is exact, so where the crosses are touched makes no difference.
static void release_cross(Ta *ta)
{
    if (ta->touch.crosses_left > 0 && --ta->touch.crosses_left == 0)
        drawn_reply_ok(&ta->drawn, 0xE4);
    ta_display_overlays_changed(ta);
}

static void release(Ta *ta)
{
    Grip grip = (Grip)ta->touch.grip;
    ta->touch.grip = GRIP_NONE;
    timer_stop(&ta->touch.repeat);
    if (grip != GRIP_NONE)
        backlight_touch(&ta->drawn.panel->backlight);
    if (grip == GRIP_POINT && !is_set(ta, PARA1_NO_RELEASE))
        send_point(ta, RELEASED_AT);
    else if (grip == GRIP_BUTTON || grip == GRIP_ENTRY_KEY)
        release_button(ta, grip);
    else if (grip == GRIP_CROSS)
        release_cross(ta);
}

void ta_touch(Panel *panel, bool down, Point at)
{
    Ta *ta = panel->machine;
    if (!down)
        release(ta);
    else if (ta->touch.grip == GRIP_NONE)
        press(ta, at);
}

// False if the panel has no keypad file to go by.
static bool follow_keypad_file(Ta *ta, int key)
{
    KeyAction action;
    int index = 0;
    bool found = false;
    while (!found && ta_key_action_read(ta, index, &action)) {
        found = action.page == ta->drawn.picture && action.key == key;
        index++;
    }
    beep(ta, found || index == 0);
    if (!found)
        return index > 0;
    if (action.next != NO_NUMBER)
        ta_show_picture(ta, action.next);
    if (action.part_of != NO_NUMBER)
        ta_copy_picture(ta, action.part_of, action.part, action.at);
    ta_display_refresh(ta);
    ta_send_code(ta, action.code);
    return true;
}

// The keys of the matrix have the codes that 0xE5 gave them. A higher number stands for a key with that code.
bool ta_key(Panel *panel, int code, Error *error)
{
    Ta *ta = panel->machine;
    if (ta_is_t5l(ta))
        return FAIL(error, "a %s panel has no keypad", panel->model->name);
    if (code < 0 || code > UINT8_MAX)
        return FAIL(error, "there is no key %d; the keys are 0 to %d", code, UINT8_MAX);
    uint8_t key = code < KEYPAD_KEYS ? ta->settings.key_codes[code] : (uint8_t)code;
    if (swallows_input(ta))
        return true;
    if (!is_set(ta, PARA1_TOUCH_FILE))
        beep(ta, true);
    else if (follow_keypad_file(ta, key))
        return true;
    drawn_reply(&ta->drawn, KEY_PRESSED, &key, 1, "key 0x%02X", key);
    return true;
}

Point ta_calibration_point(const Ta *ta)
{
    Rect corners = rect_inset(ta->drawn.canvas.clip, CROSS_MARGIN);
    return (Point){ta->touch.crosses_left == 2 ? corners.right - 1 : corners.left,
                   ta->touch.crosses_left == 1 ? corners.bottom - 1 : corners.top};
}

static void calibrate(Drawn *drawn, Operands *in)
{
    (void)in;
    ta_of(drawn)->touch.crosses_left = CROSSES;
    ta_display_overlays_changed(ta_of(drawn));
}

const Opcode ta_touch_opcodes[] = {
    {0xE4, "calibrate", KEY, MODEL_TA, calibrate},
    {0},
};

void ta_touch_init(Ta *ta)
{
    Scheduler *scheduler = &ta->drawn.panel->scheduler;
    scheduler_add(scheduler, &ta->touch.repeat, "touch repeat", report_press, ta);
    scheduler_add(scheduler, &ta->touch.batch_timer, "string batch", ta_batch_continue, ta);
}

void ta_touch_reset(Ta *ta)
{
    ta->touch = (Touch){.batch = NO_NUMBER, .repeat = ta->touch.repeat, .batch_timer = ta->touch.batch_timer};
}

void ta_touch_sync(Ta *ta, Archive *archive)
{
    Touch *touch = &ta->touch;
    archive_enter(archive, "touch");
    archive_int(archive, "grip", &touch->grip, GRIP_NONE, GRIP_CROSS);
    archive_int(archive, "button", &touch->button, 0, UINT16_MAX);
    archive_int(archive, "crosses left", &touch->crosses_left, 0, CROSSES);
    archive_int(archive, "batch", &touch->batch, NO_NUMBER, UINT16_MAX);
    archive_int(archive, "batch step", &touch->batch_step, 0, UINT8_MAX);
    archive_leave(archive);
    if (touch->batch != NO_NUMBER && !ta->drawn.framer.diversion)
        ta->drawn.framer.diversion = ta_batch_ignore_host;
}
