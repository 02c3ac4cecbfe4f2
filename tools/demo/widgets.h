// The parts that the demo's pages are made of. Each paints itself and adds its own controls, so the two agree.
#pragma once

#include "tools/cards/control_writers.h"
#include "tools/cards/image_writers.h"
#include "tools/demo/symbols.h"
#include "tools/demo/type.h"

enum { SCREEN_WIDTH = 800, SCREEN_HEIGHT = 480, CARD_RADIUS = 16, KEY_RADIUS = 12 };
enum { PAGE_LIBRARY = 32, ICON_LIBRARY = 40, MAX_IMAGES = 64, NO_PICTURE = 0xFF00 };

// The picture of a page with all its buttons pressed has this much added to its number.
enum { PRESSED_PAGES = 10 };

typedef struct Images {
    NumberedImage images[MAX_IMAGES];
    size_t count;
} Images;

typedef struct Project {
    Typeface typeface;
    ControlFiles controls;
    Images pages, icons;
    Buffer initial_ram;
} Project;

// A page being laid out. That happens twice; the second time gives the pressed picture, and adds nothing else.
typedef struct Sheet {
    Project *project;
    int page;
    bool pressed;
    Surface *picture;
} Sheet;

typedef struct Variable {
    unsigned vp;
    int initial, lowest, highest, step;
    int integer_digits, decimals;
    const char *unit;  // Latin-1; may be NULL
    bool is_high_byte; // and belongs to the panel, so it is neither uploaded nor given a first value
    bool wraps;
} Variable;

void add_page(Project *project, int page, void (*lay_out)(Sheet *sheet));

// --- Paint alone

void label(Sheet *sheet, Spot at, Alignment alignment, TypeSize size, Colour colour, const char *text);

// A key's colour in this pass.
Colour key_colour(const Sheet *sheet);

// --- Display controls

// Centred on `at`.
void show_number(Sheet *sheet, const Variable *variable, Point at, TypeSize size, Colour colour);
void show_text(Sheet *sheet, unsigned vp, size_t bytes, Rect area, const char *initial);

// `paint` makes each of `count` icons, which the variable's range is spread over. They start out in the card's colour.
typedef void IconPainter(Sheet *icon, int index);
void show_icons(Sheet *sheet, const Variable *variable, Rect area, int count, IconPainter *paint);

// --- Touch controls

// The hex is what follows the pressed picture in the record.
void touch_area(Sheet *sheet, Rect area, int next_page, const char *hex, ...) PRINTF_LIKE(4, 5);

// --- Both

// A key of a keypad or a menu. The text may be empty.
void key(Sheet *sheet, Rect area, int code, TypeSize size, const char *text);

// The number, with a round button at each end of the area.
void stepper(Sheet *sheet, const Variable *variable, Rect area, TypeSize size, Colour colour);
void slider(Sheet *sheet, const Variable *variable, int left, int right, int y);
void toggle(Sheet *sheet, const Variable *variable, Point centre);
