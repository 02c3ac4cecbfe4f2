#include "render/ean13.h"

#include "render/shapes.h"

enum { DIGIT_MODULES = 7, HALF_DIGITS = 6, END_GUARD = 0x05, CENTRE_GUARD = 0x0A };

// The odd-parity patterns of the left half. The right half has their complements, and even parity those reversed.
static const uint8_t odd_patterns[10] = {0x0D, 0x19, 0x13, 0x3D, 0x23, 0x31, 0x2F, 0x3B, 0x37, 0x0B};

// The first digit has no bars. It shows in which digits of the left half have even parity, the leftmost in bit 5.
static const uint8_t parities[10] = {0x00, 0x0B, 0x0D, 0x0E, 0x13, 0x19, 0x1C, 0x15, 0x16, 0x1A};

uint8_t ean13_check_digit(const uint8_t *digits)
{
    int sum = 0;
    for (int i = 0; i < EAN13_DIGITS - 1; i++)
        sum += digits[i] * (i % 2 ? 3 : 1);
    return (uint8_t)((10 - sum % 10) % 10);
}

static unsigned right_pattern(uint8_t digit)
{
    return odd_patterns[digit] ^ 0x7FU;
}

static unsigned even_pattern(uint8_t digit)
{
    unsigned reversed = 0;
    for (int i = 0; i < DIGIT_MODULES; i++)
        reversed = reversed << 1 | (right_pattern(digit) >> i & 1);
    return reversed;
}

static void draw_modules(Canvas *canvas, Point *at, unsigned pattern, int count, Ean13Style style)
{
    int height = count == DIGIT_MODULES ? style.bar_height : style.guard_height;
    for (; count-- > 0; at->x += style.module_width)
        if (pattern >> count & 1)
            fill_rect(canvas, rect_at(*at, style.module_width, height), PEN(style.colour));
}

void draw_ean13(Canvas *canvas, Point at, const uint8_t digits[EAN13_DIGITS], Ean13Style style)
{
    draw_modules(canvas, &at, END_GUARD, 3, style);
    for (int i = 1; i <= HALF_DIGITS; i++) {
        bool is_even = parities[digits[0]] >> (HALF_DIGITS - i) & 1;
        draw_modules(canvas, &at, is_even ? even_pattern(digits[i]) : odd_patterns[digits[i]], DIGIT_MODULES, style);
    }
    draw_modules(canvas, &at, CENTRE_GUARD, 5, style);
    for (int i = HALF_DIGITS + 1; i < EAN13_DIGITS; i++)
        draw_modules(canvas, &at, right_pattern(digits[i]), DIGIT_MODULES, style);
    draw_modules(canvas, &at, END_GUARD, 3, style);
}
