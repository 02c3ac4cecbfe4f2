#include "core/dgus/display/icons.h"

#include "core/panel.h"

// JPEG noise alone moves a flat background this far from its corner pixel, so even strength 0 must allow it.
enum { LEAST_KEY_TOLERANCE = 8, FILTER_STRENGTH_MASK = 0x3F };
enum { LAYER_REPLACE, LAYER_AVERAGE, LAYER_BY_GAMMAS };

IconStyle icon_style(const uint8_t *library, const uint8_t *layer, uint8_t filter_strength)
{
    return (IconStyle){library[0], library[1] != 0, layer[0], layer[1], layer[2], filter_strength};
}

IconStyle icon_style_faded(bool opaque, uint8_t filter_strength, uint8_t brightness)
{
    return (IconStyle){.opaque = opaque,
                       .layer_mode = brightness == UINT8_MAX ? LAYER_REPLACE : LAYER_BY_GAMMAS,
                       .icon_gamma = brightness,
                       .background_gamma = (uint8_t)(UINT8_MAX - brightness),
                       .filter_strength = filter_strength};
}

int icon_library(const Panel *panel, int library)
{
    return library == 0 && panel_is(panel, MODEL_T5L) ? panel->gallery.picture_library : library;
}

const Image *icon_find(Brush *brush, IconStyle style, int icon)
{
    return brush_image(brush, icon_library(brush->panel, style.library), icon);
}

Blend icon_blend(const Brush *brush, IconStyle style, Colour key)
{
    Blend blend = {.keyed = !style.opaque, .key = key};
    if (!panel_is(brush->panel, MODEL_T5L))
        return blend;
    blend.tolerance = (uint8_t)max_int(style.filter_strength & FILTER_STRENGTH_MASK, LEAST_KEY_TOLERANCE);
    blend.weighted = style.layer_mode != LAYER_REPLACE;
    blend.source_weight = style.layer_mode == LAYER_AVERAGE ? 128 : style.icon_gamma;
    blend.beneath_weight = style.layer_mode == LAYER_AVERAGE ? 128 : style.background_gamma;
    return blend;
}

void icon_draw(Brush *brush, IconStyle style, int icon, Point at)
{
    const Image *image = icon_find(brush, style, icon);
    if (image)
        blit(&brush->canvas, at, &image->surface, surface_bounds(&image->surface),
             icon_blend(brush, style, image->key));
}

void icon_draw_rotated(Brush *brush, IconStyle style, int icon, Point pivot, Point at, int half_degrees)
{
    const Image *image = icon_find(brush, style, icon);
    if (image)
        blit_rotated(&brush->canvas, at, &image->surface, surface_bounds(&image->surface), pivot, half_degrees,
                     icon_blend(brush, style, image->key));
}

void facts_add_icons(DisplayFacts *facts, IconStyle style, int first, int last)
{
    if (facts->icon_ranges < COUNT_OF(facts->icons))
        facts->icons[facts->icon_ranges++] = (ImageRange){style.library, min_int(first, last), max_int(first, last)};
}
