// Display controls: the things on a page that show variables. Each kind has a file of its own in this folder, which
// decodes its record by the offsets of the manual.
#pragma once

#include "assets/dgus/display_file.h"
#include "assets/fonts/encoding.h"
#include "core/dgus/display/brush.h"
#include "core/dgus/fields.h"
#include "core/dgus/vram.h"
#include "core/model.h"

enum { DESCRIPTOR_OFFSET = 0x06, DESCRIPTOR_MAX_WORDS = 13 };

// How far a moving control has got. What the two numbers mean is up to its kind; a loaded state may hold any that are
// not negative.
typedef struct Motion {
    int frame, offset;
} Motion;

// Everything but RAM that decides how a control looks: its record, with what the host has changed through its SP.
typedef struct Descriptor {
    uint8_t record[DISPLAY_RECORD_SIZE];
    Motion motion;
} Descriptor;

// A run of images that a control needs.
typedef struct ImageRange {
    int library, first, last;
} ImageRange;

// What the tools need to know of a control.
typedef struct DisplayFacts {
    uint32_t vp, words; // the RAM that it shows; no words if it shows none
    Rect area;          // empty, at its position, where the record gives no size
    size_t value_bytes; // of a number
    bool is_text;
    uint32_t text_vp; // after any words that the panel reserves
    size_t text_bytes;
    Encoding encoding;
    bool font_decides_encoding;
    int fonts[2];
    size_t font_count;
    ImageRange icons[3];
    size_t icon_ranges;
    ImageRange pages;
    bool shows_pages;
    int curve_channel;
    bool shows_curve;
} DisplayFacts;

typedef struct DisplayControl DisplayControl;

typedef struct DisplayKind {
    uint8_t type;
    const char *name;
    Models models;
    void (*describe)(const uint8_t *record, DisplayFacts *facts);
    // A pure function of its arguments and the flash. May be NULL.
    void (*draw)(Brush *brush, const Descriptor *descriptor);
    // Runs in each cycle while its page shows, and returns true if it needs the next cycle too. May be NULL.
    bool (*advance)(Dgus *dgus, DisplayControl *control, const uint8_t *record);
} DisplayKind;

struct DisplayControl {
    int page, index;
    const DisplayKind *kind;
    uint8_t record[DISPLAY_RECORD_SIZE]; // as in the file
    Motion motion;
    int ticks;    // for `advance` to count cycles with
    bool entered; // its page has appeared since `advance` last ran
};

typedef struct DisplayPage {
    DisplayControl *controls;
    size_t count;
} DisplayPage;

// A picture animation in progress. It outlives the page that started it.
typedef struct Slideshow {
    bool running;
    bool stepping; // the page switch in progress is its own
    int next, last;
    int library;    // 0 if the pictures are pages
    int shown;      // the picture of that library that stands in for the page's, or -1
    int final_page; // after the pictures of that library
    Time frame_time, due;
} Slideshow;

typedef struct Displays {
    DisplayControl *controls; // by page, then in file order
    size_t count;
    Slideshow slideshow;
    int overlay_page; // as of the last cycle
} Displays;

// Reads file 14, and copies the descriptors that have an SP into RAM.
void displays_load(Dgus *dgus, int slots);
void displays_free(Displays *displays);
DisplayPage displays_of_page(const Displays *displays, int page);
void displays_page_changed(Dgus *dgus);
void displays_advance(Dgus *dgus);
void displays_sync(Dgus *dgus, Archive *archive);

// For what a control keeps up to date in RAM. It has no side effects, and leaves an equal word alone.
void display_store_word(Dgus *dgus, uint32_t vp, unsigned word);

// Some projects give many controls an SP at the very top of RAM, and only look right if that means none.
static inline uint32_t display_sp(const DisplayControl *control)
{
    return be16(control->record + 2);
}

static inline bool display_has_sp(const DisplayControl *control)
{
    return display_sp(control) < 0xFF00;
}

static inline uint32_t display_sp_words(const DisplayControl *control)
{
    return (uint32_t)min_int(be16(control->record + 4), DESCRIPTOR_MAX_WORDS);
}

Descriptor display_descriptor(const DisplayControl *control, RamView *ram);

static inline bool descriptor_is_hidden(const Descriptor *descriptor)
{
    return descriptor->record[DESCRIPTOR_OFFSET] == 0xFF;
}

// With the descriptor as it now is in RAM. A hidden control has no variable.
DisplayFacts display_facts(const Dgus *dgus, const DisplayControl *control);

// For a type that the model does not have, a kind that does nothing.
const DisplayKind *display_kind(const Model *model, uint8_t type);
extern const DisplayKind unknown_display;
void display_kinds_list(CoverageVisitor *visit, void *context);
