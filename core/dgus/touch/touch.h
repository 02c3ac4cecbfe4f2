// The touch side of a DGUS panel: its controls, and the finger's way from the glass to one of them.
#pragma once

#include "core/dgus/touch/control.h"
#include "core/dgus/touch/entry.h"
#include "core/dgus/touch/slide.h"

// Numbered as the panels report them.
typedef enum TouchPhase { TOUCH_FIRST = 1, TOUCH_LIFTED = 2, TOUCH_HELD = 3 } TouchPhase;

enum { TOUCH_QUEUE_SIZE = 16 };

typedef struct TouchSample {
    bool down;
    Point at;
} TouchSample;

typedef struct Touch {
    // Set by the kernel.
    bool auto_upload, sounds;
    bool stopped; // the finger is still sampled, but reaches no control
    Time report_interval;
    // On DGUS I: copies the registers to the low bytes of 256 words, or back, which also saves the settings.
    void (*copy_registers)(Dgus *dgus, uint32_t vp, bool to_ram);

    TouchControl *controls; // by page, then in file order
    size_t count;

    TouchSample queue[TOUCH_QUEUE_SIZE]; // for the next cycle
    size_t queued;
    TouchSample finger; // as of the last cycle
    Time next_report;
    Gesture gesture;
    Gesture swipe; // a page swipe watches the finger while another control has it
    Slide slide;
    Entry entry;
} Touch;

void touch_reset(Touch *touch);
void touch_free(Touch *touch);

// Reads file 13.
void touch_load(Dgus *dgus);
TouchPage touches_of_page(const Touch *touch, int page);

// A page's functions are numbered from 0 in file order. NULL if it has no such one.
TouchControl *touch_numbered(const Touch *touch, int page, int number);

// Rewrites a control's record, but leaves it on its page. False, with no change, if the record has another code.
bool touch_replace(Dgus *dgus, TouchControl *control, const uint8_t record[TOUCH_RECORD_SIZE]);

// The finger went down, moved or lifted. It is handled in the next cycle.
void touch_report(Dgus *dgus, bool down, Point at);

// The next three act at once, so they belong in the kernel's part of a cycle.

// A simulated finger. At 0xFFkk,1 it is on the record that stands for key kk.
void touch_apply(Dgus *dgus, bool down, Point at);

// Presses and releases the record of this page that stands for a key code instead of an area.
void touch_fire_keyed(Dgus *dgus, uint8_t key);

// Gives a key code to the open keyboard or menu, if there is one.
void touch_send_key(Dgus *dgus, uint16_t code);

void touch_advance(Dgus *dgus);
void touch_page_changed(Dgus *dgus);
void touch_sync(Dgus *dgus, Archive *archive);

// Saves or loads a pointer to one of the controls, or NULL.
void touch_sync_control(Touch *touch, Archive *archive, const char *name, TouchControl **control);
void touch_sync_table(Dgus *dgus, Archive *archive);
