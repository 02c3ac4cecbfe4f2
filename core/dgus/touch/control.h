// One touch control: its record, the fields that all records share, and what each kind must provide.
#pragma once

#include "assets/dgus/touch_file.h"
#include "core/dgus/fields.h"
#include "core/model.h"

typedef struct Dgus Dgus;
typedef struct TouchControl TouchControl;
typedef struct EntryKind EntryKind;

// A finger on a control, from press to release.
typedef struct Gesture {
    TouchControl *control; // NULL when there is none
    Point start, at;
    Time pressed_at;
    Time next_at; // these two are the kind's own
    int memo;
    bool spent;     // set by a kind whose press came to nothing, so that the page does not change either
    bool abandoned; // it is over, but for the release of a kind that always has one
    bool by_key;    // a key code stands for the finger, which counts as held for long enough
} Gesture;

// What the tools need to know of a control.
typedef struct TouchFacts {
    uint32_t vp, words; // the RAM that it changes; no words if it changes none
    bool has_value;     // it always stores `value`
    int value;
    Time hold; // before it acts
} TouchFacts;

// Any function may be NULL.
typedef struct TouchKind {
    uint8_t code;
    const char *name;
    Models models;
    void (*describe)(const TouchControl *control, TouchFacts *facts);
    void (*press)(Dgus *dgus, Gesture *gesture);
    void (*hold)(Dgus *dgus, Gesture *gesture); // in each later cycle
    void (*release)(Dgus *dgus, Gesture *gesture);
    bool follows_finger;  // otherwise, leaving its area abandons it
    bool always_releases; // even when abandoned, since it undoes what the press did
    // Tells its records from those of a later kind with the same code.
    bool (*recognises)(const TouchControl *control);
    // Narrows the part of its area that takes a press.
    bool (*covers)(const TouchControl *control, Point at);
    // Whether one tap can give the variable that value. It moves `at` if the place matters.
    bool (*aim)(const Dgus *dgus, const TouchControl *control, int value, Point *at);
    const EntryKind *entry; // what its release opens
} TouchKind;

struct TouchControl {
    int page, index; // on that page
    Models model;
    const TouchKind *kind;
    uint8_t record[TOUCH_RECORD_SIZE];
    size_t size;
    bool disabled;
};

typedef struct TouchPage {
    TouchControl *controls;
    size_t count;
} TouchPage;

static inline bool touch_is_dgus1(const TouchControl *control)
{
    return control->model & MODELS_DGUS1;
}

// A page number whose high byte is FF means none.
static inline int field_page(const uint8_t *field)
{
    return field[0] == 0xFF ? -1 : be16(field);
}

static inline int touch_sound(const TouchControl *control)
{
    return touch_is_dgus1(control) ? 0 : control->record[0] >> 2;
}

static inline Rect touch_area(const TouchControl *control)
{
    return field_rect(control->record + 0x02);
}

static inline int touch_next_page(const TouchControl *control)
{
    return field_page(control->record + 0x0A);
}

static inline int touch_pressed_page(const TouchControl *control)
{
    return field_page(control->record + 0x0C);
}

static inline bool touch_uploads(const TouchControl *control)
{
    return control->record[TOUCH_CODE_OFFSET] == TOUCH_UPLOADS;
}

// Of a function.
static inline uint16_t touch_vp(const TouchControl *control)
{
    return be16(control->record + 0x11);
}

// Of a basic touch.
static inline uint16_t touch_key_code(const TouchControl *control)
{
    return be16(control->record + TOUCH_CODE_OFFSET);
}

TouchFacts touch_facts(const TouchControl *control);

// A record that is no function, or one that the model does not have, is a basic touch.
const TouchKind *touch_kind(const TouchControl *control);
void touch_kinds_list(CoverageVisitor *visit, void *context);
