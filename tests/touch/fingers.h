// Keyboards for the bench's card, and the finger's longer moves.
#pragma once

#include "tests/support/bench.h"

// The area of most controls under test, from 10,10 to 59,49, and a point in it.
#define AREA " 000A 000A 003B 0031 "
#define INSIDE 20, 20

// The area that add_keys fills, and where the tests paste it.
#define KEYS_AREA " 0000 00A0 013F 00EF "
#define KEYS_AT " 0000 0078 "
enum { KEY_SIZE = 16, KEYS_PER_ROW = 20, KEYS_TOP = 160, PASTED_TOP = 120, PRESSED_PAGE = 5 };

// Adds a key for each code of the hex, in rows. Their pressed look is PRESSED_PAGE.
void add_keys(int page, const char *codes);

// Cancel, confirm, backspace, point, sign and the digits, in that order.
#define KEYPAD "00F0 00F1 00F2 002E 002D 0030 0031 0032 0033 0034 0035 0036 0037 0038 0039 "

// Caps lock, cancel, confirm, backspace, delete, left, right, enter, space, 1 and 2, then the letters.
void add_keyboard(int page);

// Taps the keys for this UTF-8, and no more.
void type(const char *text);
void tap_target(DwinemuTargetKind kind, int first, int second);

// Presses, moves in one step, and stays down.
void drag(int x0, int y0, int x1, int y1);

#define expect_page(page) assert_int_equal(dwinemu_page(bench.panel), page)

#define expect_no_tap(kind, first, second, part) expect_no_tap_at(HERE, (DwinemuTarget){kind, first, second}, part)
void expect_no_tap_at(Where where, DwinemuTarget target, const char *part);
