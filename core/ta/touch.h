// The touch screen and the keypad, and the files that make buttons of them.
#pragma once

#include "assets/base/error.h"
#include "core/scheduler.h"

typedef struct Dwinemu Panel;
typedef struct Drawn Drawn;
typedef struct Ta Ta;

enum { BUTTON_SIZE = 16, KEY_RECORD_SIZE = 22, NO_NUMBER = -1 };

// A record of the touch file. Any of the last three may be NO_NUMBER.
typedef struct Button {
    int index, page;
    Rect area;
    int next, pressed, code;
} Button;

// A record of the keypad file.
typedef struct KeyAction {
    int index, page, key;
    int next;    // a picture to show, or NO_NUMBER
    int part_of; // or one to copy `part` from, to `at`
    Rect part;
    Point at;
    int code;
} KeyAction;

// What a finger that is down is doing. The numbers are part of saved states.
typedef enum Grip { GRIP_NONE, GRIP_IDLE, GRIP_POINT, GRIP_BUTTON, GRIP_ENTRY_KEY, GRIP_CROSS } Grip;

typedef struct Touch {
    int grip;   // a Grip
    int button; // the index of the one held
    Timer repeat;
    int crosses_left; // of a calibration
    int batch;        // the record of library 0x1A whose strings are being sent, or NO_NUMBER
    int batch_step;
    Timer batch_timer;
} Touch;

// touch_files.c. These read a record, and return false at the end of the file.
bool ta_button_read(Ta *ta, int index, Button *button);
bool ta_key_action_read(Ta *ta, int index, KeyAction *action);
// The first of the page that holds the point.
bool ta_button_at(Ta *ta, int page, Point at, Button *button);
// The first of the page, from `button->index` on.
bool ta_button_next(Ta *ta, int page, Button *button);

// Sends 0x78 with the code, or whatever it stands for in library 0x1A.
void ta_send_code(Ta *ta, int code);
bool ta_code_names_string(const Ta *ta, int code);
void ta_batch_continue(void *context);
size_t ta_batch_ignore_host(Drawn *drawn, const uint8_t *bytes, size_t size);

// touch.c
void ta_touch_init(Ta *ta);
void ta_touch_reset(Ta *ta);
void ta_touch_sync(Ta *ta, Archive *archive);
void ta_touch(Panel *panel, bool down, Point at);
bool ta_key(Panel *panel, int code, Error *error);
Point ta_calibration_point(const Ta *ta);
