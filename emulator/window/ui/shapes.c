#include "render/shapes.h"

#include "emulator/window/ui/ui.h"
#include "render/blit.h"

enum { CARD_RADIUS = 6, DOT_SIDE = 8, LARGEST_RADIUS = 8 * UI_LARGEST_SCALE, SUBSAMPLES = 4 };

Rect cut_left(Rect *area, int width)
{
    Rect strip = *area;
    area->left = strip.right = min_int(area->left + width, area->right);
    return strip;
}

Rect cut_right(Rect *area, int width)
{
    Rect strip = *area;
    area->right = strip.left = max_int(area->right - width, area->left);
    return strip;
}

Rect cut_top(Rect *area, int height)
{
    Rect strip = *area;
    area->top = strip.bottom = min_int(area->top + height, area->bottom);
    return strip;
}

Rect cut_bottom(Rect *area, int height)
{
    Rect strip = *area;
    area->bottom = strip.top = max_int(area->bottom - height, area->top);
    return strip;
}

Rect padded(Rect area, int sideways, int vertically)
{
    return (Rect){area.left + sideways, area.top + vertically, area.right - sideways, area.bottom - vertically};
}

Rect centred(Rect area, int width, int height)
{
    return rect_at((Point){(area.left + area.right - width) / 2, (area.top + area.bottom - height) / 2}, width, height);
}

Rect ui_pixels(const Ui *ui, Rect area)
{
    return (Rect){area.left * ui->scale, area.top * ui->scale, area.right * ui->scale, area.bottom * ui->scale};
}

Rect ui_clip(Ui *ui, Rect area)
{
    return canvas_narrow(&ui->canvas, ui_pixels(ui, area));
}

void ui_fill(Ui *ui, Rect area, Colour colour)
{
    fill_rect(&ui->canvas, ui_pixels(ui, area), PEN(colour));
}

// How much of a pixel lies in a circle about the origin.
static uint8_t disc_coverage(int x, int y, int radius)
{
    enum { STEPS = 2 * SUBSAMPLES };
    int inside = 0;
    for (int v = y * STEPS + 1; v < (y + 1) * STEPS; v += 2)
        for (int u = x * STEPS + 1; u < (x + 1) * STEPS; u += 2)
            inside += u * u + v * v <= radius * radius * STEPS * STEPS;
    return (uint8_t)(inside * UINT8_MAX / (SUBSAMPLES * SUBSAMPLES));
}

static void fill_corner(Canvas *canvas, Rect box, int radius, bool is_right, bool is_bottom, Colour colour)
{
    uint8_t coverage[LARGEST_RADIUS * LARGEST_RADIUS];
    for (int y = 0; y < radius; y++)
        for (int x = 0; x < radius; x++)
            coverage[y * radius + x] = disc_coverage(is_right ? x : x - radius, is_bottom ? y : y - radius, radius);
    Point at = {is_right ? box.right - radius : box.left, is_bottom ? box.bottom - radius : box.top};
    blit_mask(canvas, at, (Mask){coverage, radius, radius}, colour);
}

void ui_round(Ui *ui, Rect area, int radius, Colour colour)
{
    Rect box = ui_pixels(ui, area);
    if (!rect_overlaps(box, rect_intersection(ui->canvas.clip, ui->canvas.window)))
        return;
    radius = min_int(min_int(radius * ui->scale, LARGEST_RADIUS), min_int(rect_width(box), rect_height(box)) / 2);
    for (int corner = 0; corner < 4; corner++)
        fill_corner(&ui->canvas, box, radius, corner & 1, corner & 2, colour);
    fill_rect(&ui->canvas, padded(cut_top(&box, radius), radius, 0), PEN(colour));
    fill_rect(&ui->canvas, padded(cut_bottom(&box, radius), radius, 0), PEN(colour));
    fill_rect(&ui->canvas, box, PEN(colour));
}

void ui_card(Ui *ui, Rect area, Colour colour, Colour edge)
{
    ui_round(ui, area, CARD_RADIUS, edge);
    ui_round(ui, rect_inset(area, 1), CARD_RADIUS - 1, colour);
}

void ui_dot(Ui *ui, Rect area, Colour colour)
{
    ui_round(ui, centred(area, DOT_SIDE, DOT_SIDE), DOT_SIDE / 2, colour);
}
