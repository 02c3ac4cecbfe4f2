// Colours are 0x00RRGGBB. All arithmetic on them is in integers, so every machine gives the same pixels.
#pragma once

#include <stdint.h>

typedef uint32_t Colour;

enum { COLOUR_BLACK = 0x000000, COLOUR_WHITE = 0xFFFFFF };

static inline Colour colour_rgb(unsigned red, unsigned green, unsigned blue)
{
    return red << 16 | green << 8 | blue;
}

static inline unsigned colour_red(Colour c)
{
    return c >> 16 & 0xFF;
}

static inline unsigned colour_green(Colour c)
{
    return c >> 8 & 0xFF;
}

static inline unsigned colour_blue(Colour c)
{
    return c & 0xFF;
}

// How bright it looks, from 0 to 255.
static inline unsigned colour_luma(Colour c)
{
    return (77 * colour_red(c) + 150 * colour_green(c) + 29 * colour_blue(c)) / 256;
}

// The colour that RGB565 would hold: low bits dropped, then refilled by repeating the top ones.
static inline Colour colour_quantised(Colour c)
{
    return (c & 0xF8FCF8) | (c >> 5 & 0x070007) | (c >> 6 & 0x000300);
}

static inline Colour colour_from_565(uint16_t c)
{
    return colour_quantised((c & 0xF800U) << 8 | (c & 0x07E0U) << 5 | (c & 0x001FU) << 3);
}

static inline uint16_t colour_to_565(Colour c)
{
    return (uint16_t)((c >> 8 & 0xF800) | (c >> 5 & 0x07E0) | (c >> 3 & 0x001F));
}

// (over * weight + under * (256 - weight)) / 256 in each channel, for a weight of 0 to 256.
static inline Colour colour_mix(Colour over, Colour under, unsigned weight)
{
    uint32_t red_blue = (over & 0xFF00FF) * weight + (under & 0xFF00FF) * (256 - weight);
    uint32_t green = (over & 0x00FF00) * weight + (under & 0x00FF00) * (256 - weight);
    return (red_blue >> 8 & 0xFF00FF) | (green >> 8 & 0x00FF00);
}
