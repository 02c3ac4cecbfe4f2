// The touch side of a DGUS panel: its controls, and the finger's way from the glass to one of them.
#pragma once

#include "core/dgus/touch/control.h"
#include "core/dgus/touch/entry.h"

// Numbered as the panels report them.
typedef enum TouchPhase { TOUCH_FIRST = 1, TOUCH_LIFTED = 2, TOUCH_HELD = 3 } TouchPhase;

enum { TOUCH_QUEUE_SIZE = 16 };

typedef struct TouchSample {
    bool down;
    Point at;
} TouchSample;

typedef struct TouchPage {
    TouchControl *controls;
    size_t count;
} TouchPage;

typedef struct Touch {
    // Set by the kernel.
    bool auto_upload, sounds;
    bool stopped; // the finger is still sampled, but reaches no control
    Time report_interval;

    TouchControl *controls; // by page, then in file order
    size_t count;

    TouchSample queue[TOUCH_QUEUE_SIZE]; // for the next cycle
    size_t queued;
    TouchSample finger; // as of the last cycle
    Time next_report;
    Gesture gesture;
    Entry entry;
} Touch;

void touch_reset(Touch *touch);
void touch_free(Touch *touch);

// Reads file 13.
void touch_load(Dgus *dgus);
TouchPage touches_of_page(const Touch *touch, int page);

// The controls that a finger can reach now: the open keyboard's, the overlay's or the page's.
TouchPage touches_in_reach(const Dgus *dgus);

// The first of those that takes a press at this point of the screen, or NULL.
TouchControl *touch_hit(const Dgus *dgus, Point at);

// The finger went down, moved or lifted. It is handled in the next cycle.
void touch_report(Dgus *dgus, bool down, Point at);

// The same, at once, for a kernel that simulates a touch in its part of the cycle.
void touch_apply(Dgus *dgus, bool down, Point at);

// Presses and releases the record of this page that stands for a key code instead of an area. It belongs in a cycle.
void touch_fire_keyed(Dgus *dgus, uint8_t key);

void touch_advance(Dgus *dgus);
void touch_page_changed(Dgus *dgus);
void touch_sync(Dgus *dgus, Archive *archive);

// Saves or loads a pointer to one of the controls, or NULL.
void touch_sync_control(Touch *touch, Archive *archive, const char *name, TouchControl **control);
void touch_sync_table(Dgus *dgus, Archive *archive);
