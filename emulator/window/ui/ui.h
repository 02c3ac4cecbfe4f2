// A small immediate-mode toolkit. One function both draws a thing and says whether it was clicked; a pass that only
// delivers input runs through an empty canvas window, and so paints nothing.
//
// Coordinates are in points, which are `scale` pixels each.
#pragma once

#include "assets/base/buffer.h"
#include "emulator/window/ui/glyphs.h"
#include "render/canvas.h"

enum {
    INK_STAGE = 0x0B0D10,
    INK_GROUND = 0x171A20,
    INK_WELL = 0x101318,
    INK_HOVER = 0x21262E,
    INK_RAISED = 0x2B323C,
    INK_RULE = 0x2A2F38,
    INK_FAINT = 0x59626F,
    INK_DIM = 0x929BA9,
    INK_TEXT = 0xE0E4EA,
    INK_BLUE = 0x6CB2FF,
    INK_GREEN = 0x62D195,
    INK_AMBER = 0xEDB757,
    INK_RED = 0xF57B74,
};

enum { UI_LINE = 17, UI_ROW = 26, UI_GAP = 6, UI_MARGIN = 12 };

typedef uint64_t Ticks; // milliseconds
#define TICKS_NEVER UINT64_MAX

static inline Ticks ticks_sooner(Ticks a, Ticks b)
{
    return a < b ? a : b;
}

typedef enum UiKey {
    UI_NO_KEY,
    UI_ENTER,
    UI_ESCAPE,
    UI_BACKSPACE,
    UI_DELETE,
    UI_LEFT,
    UI_RIGHT,
    UI_UP,
    UI_DOWN,
    UI_HOME,
    UI_END,
    UI_PAGE_UP,
    UI_PAGE_DOWN,
    UI_TAB,
    UI_SELECT_ALL,
} UiKey;

// What has just happened. A widget that acts on a click takes it away.
typedef struct UiInput {
    bool clicked;
    int wheel; // notches, towards the end of a list
    UiKey key;
    const char *text;
} UiInput;

// One line of editable text. All zero is an empty one.
typedef struct Field {
    Buffer text;
    size_t caret;
    bool is_selected; // all of it, so that typing replaces it
} Field;

typedef struct Ui {
    Canvas canvas;
    int scale;
    Point pointer;
    bool is_held;
    Point held_at;
    UiInput input;
    Field *focus;
    Ticks now;
    Ticks changes_at; // when what was drawn will look different by itself
} Ui;

typedef struct Style {
    Face face;
    Colour colour;
} Style;

#define PLAIN(ink) ((Style){FACE_PLAIN, ink})
#define STRONG(ink) ((Style){FACE_STRONG, ink})
#define MONO(ink) ((Style){FACE_MONO, ink})

// --- Layout: these take a strip off one side of an area, and return it.

Rect cut_left(Rect *area, int width);
Rect cut_right(Rect *area, int width);
Rect cut_top(Rect *area, int height);
Rect cut_bottom(Rect *area, int height);
Rect padded(Rect area, int sideways, int vertically);
Rect centred(Rect area, int width, int height);

// --- Shapes

Rect ui_pixels(const Ui *ui, Rect area);

// Returns the clip to put back in the canvas.
Rect ui_clip(Ui *ui, Rect area);
void ui_fill(Ui *ui, Rect area, Colour colour);
void ui_round(Ui *ui, Rect area, int radius, Colour colour);
void ui_card(Ui *ui, Rect area, Colour colour, Colour edge);
void ui_dot(Ui *ui, Rect area, Colour colour);

// --- Text, which must be printable UTF-8

int ui_width(const Ui *ui, Face face, const char *text);

// One line, in the middle of the area's height, ending in an ellipsis if it does not fit.
void ui_text(Ui *ui, Rect area, Style style, const char *text);
void ui_text_centred(Ui *ui, Rect area, Style style, const char *text);

// These take the room for the text, and `gap` more, off one side of a row.
void ui_text_left(Ui *ui, Rect *row, int gap, Style style, const char *text);
void ui_text_right(Ui *ui, Rect *row, int gap, Style style, const char *text);

// Wrapped, from the top of the area.
int ui_paragraph_height(const Ui *ui, int width, Face face, const char *text);
void ui_paragraph(Ui *ui, Rect area, Style style, const char *text);

// --- Widgets

void ui_change_at(Ui *ui, Ticks time);
bool ui_hovers(const Ui *ui, Rect area);
bool ui_clicked(Ui *ui, Rect area);
bool ui_took_key(Ui *ui, UiKey key);

// Lights up under the pointer; true if clicked.
bool ui_hotspot(Ui *ui, Rect area);
int ui_button_width(const Ui *ui, const char *label);
bool ui_button(Ui *ui, Rect area, const char *label, bool is_on);

// Scrolls a list, whose `height` may exceed the area's, and draws the bar. Returns where the whole list then lies.
Rect ui_scroll(Ui *ui, Rect area, int height, int *offset);

// What an empty list says for itself.
void ui_placeholder(Ui *ui, Rect area, const char *text);

// True when Enter is pressed in it.
bool ui_field(Ui *ui, Rect area, Field *field, const char *hint);
void field_set(Field *field, const char *text);
