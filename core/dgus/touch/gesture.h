// Which control a press belongs to, and what happens to it until the finger lifts.
#pragma once

#include "core/dgus/touch/touch.h"

// Where a simulated finger finds the record that stands for a key code.
static inline Point place_of_key(uint8_t key)
{
    return (Point){0xFF00 | key, 1};
}

// The controls that a finger can reach now: the open keyboard's, the overlay's or the page's.
TouchPage touches_in_reach(const Dgus *dgus);

// The first control of a page that takes a press at this point, or NULL. A page swipe takes none: it only watches.
TouchControl *touch_hit_on(const Dgus *dgus, TouchPage page, Point at);

// The same among those in reach.
TouchControl *touch_hit(const Dgus *dgus, Point at);

// The finger's gestures: one on a control, and perhaps a page swipe.
void gestures_begin(Dgus *dgus, Point at);
void gestures_move(Dgus *dgus, Point at);
void gestures_hold(Dgus *dgus);
void gestures_end(Dgus *dgus);
void gestures_abandon(Touch *touch);
void gestures_forget(Touch *touch); // with no release at all
void gestures_sync(Touch *touch, Archive *archive);

// Cancels what is still to come: the repeats, the key, the page switch.
void gesture_abandon(Gesture *gesture);

// Presses and releases a control at once, beside whatever the finger is doing.
void gesture_click(Dgus *dgus, Gesture gesture);

// For as long as its control asks.
bool gesture_has_been_held(const Dgus *dgus, const Gesture *gesture);

// How far the finger has gone, rightwards or downwards.
static inline int gesture_travel(const Gesture *gesture, bool vertical)
{
    return vertical ? gesture->at.y - gesture->start.y : gesture->at.x - gesture->start.x;
}
