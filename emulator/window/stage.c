// The panel's screen, and what is laid over it.
#include <stdio.h>
#include <string.h>

#include "emulator/project.h"
#include "emulator/window/ui/scaling.h"
#include "emulator/window/workbench.h"
#include "render/area.h"
#include "render/blit.h"
#include "render/shapes.h"

// With the backlight off, just enough shows to tell that there is a picture.
enum { DARKEST_PERCENT = 8 };
enum { TIP_WIDTH = 320, TIP_DISTANCE = 18, TIP_PADDING = 8, MOST_TIP_LINES = 4, POINT_MARK = 8 };

static void update_picture(Window *window, Size size)
{
    Surface *picture = &window->picture;
    const Glance *glance = &window->glance;
    if (!window->picture_is_stale && picture->width == size.width && picture->height == size.height)
        return;
    window->picture_is_stale = false;
    scale_picture(picture, size, glance->screen.pixels, surface_size(&glance->screen));
    if (picture->pixels && glance->backlight < 100) {
        Canvas canvas = canvas_on(picture, NULL);
        dim_area(&canvas, surface_bounds(picture), DARKEST_PERCENT + glance->backlight * (100 - DARKEST_PERCENT) / 100);
    }
}

static Colour colour_of(const json_t *control)
{
    if (json_is_false(json_object_get(control, "enabled")))
        return INK_FAINT;
    return strcmp(json_text_at(control, "role"), "touch") == 0 ? INK_AMBER : INK_BLUE;
}

// In pixels. A control that draws nothing at present gets a small mark.
static Rect area_of(const Window *window, const json_t *control)
{
    int width = json_int_at(control, "width");
    int height = json_int_at(control, "height");
    Point corner = {json_int_at(control, "x"), json_int_at(control, "y")};
    return frame_from_panel(&window->frame,
                            rect_at(corner, width > 0 ? width : POINT_MARK, height > 0 ? height : POINT_MARK));
}

// The dark line inside makes it show on any picture.
static void draw_outline(Ui *ui, Rect area, Colour colour, int thickness)
{
    for (int i = 0; i <= thickness && !rect_is_empty(rect_inset(area, i)); i++)
        draw_rect(&ui->canvas, rect_inset(area, i), PEN(i < thickness ? colour : INK_STAGE));
}

// Beside the pointer, on whichever side has room.
static Rect place_tip(const Window *window, int width, int height)
{
    Rect room = rect_inset(window->frame.layout.stage, UI_GAP);
    Point pointer = window->ui.pointer;
    int top = pointer.y + TIP_DISTANCE + height <= room.bottom ? pointer.y + TIP_DISTANCE
                                                               : max_int(pointer.y - TIP_DISTANCE - height, room.top);
    return rect_at((Point){clamp_int(pointer.x + TIP_DISTANCE / 2, room.left, room.right - width), top}, width, height);
}

static void draw_tip(Window *window, const json_t *const *controls, size_t count)
{
    Ui *ui = &window->ui;
    Point at = frame_to_panel(&window->frame, window->pointer);
    char place[32];
    snprintf(place, sizeof place, "%d,%d", at.x, at.y);
    int widest = min_int(TIP_WIDTH, rect_width(window->frame.layout.stage) - 2 * UI_GAP);
    int width = count > 0 ? widest - 2 * TIP_PADDING : ui_width(ui, FACE_MONO, place);
    int height = UI_LINE;
    Buffer lines[MOST_TIP_LINES] = {0};
    int heights[MOST_TIP_LINES];
    for (size_t i = 0; i < count; i++) {
        append_control_line(&lines[i], controls[i]);
        heights[i] = ui_paragraph_height(ui, width - UI_LINE, FACE_MONO, buffer_text(&lines[i]));
        height += heights[i] + UI_GAP / 2;
    }
    Rect tip = place_tip(window, width + 2 * TIP_PADDING, height + TIP_PADDING);
    ui_card(ui, tip, INK_GROUND, INK_FAINT);
    tip = padded(tip, TIP_PADDING, TIP_PADDING / 2);
    ui_text(ui, cut_top(&tip, UI_LINE), MONO(INK_DIM), place);
    for (size_t i = 0; i < count; i++) {
        cut_top(&tip, UI_GAP / 2);
        Rect line = cut_top(&tip, heights[i]);
        ui_dot(ui, rect_at(rect_corner(cut_left(&line, UI_LINE)), TIP_PADDING, UI_LINE), colour_of(controls[i]));
        ui_paragraph(ui, line, MONO(INK_TEXT), buffer_text(&lines[i]));
        buffer_free(&lines[i]);
    }
}

static void draw_outlines(Window *window)
{
    Ui *ui = &window->ui;
    bool points = ui->pointer.x >= 0 && rect_contains(window->frame.layout.view, window->pointer);
    const json_t *hovered[MOST_TIP_LINES];
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(window->glance.controls); i++) {
        const json_t *control = json_array_get(window->glance.controls, i);
        Rect area = area_of(window, control);
        bool is_hovered = points && rect_contains(area, window->pointer);
        draw_outline(ui, area, colour_of(control), (is_hovered ? 2 : 1) * ui->scale);
        if (is_hovered && count < MOST_TIP_LINES)
            hovered[count++] = control;
    }
    if (points && !window->finger_is_down)
        draw_tip(window, hovered, count);
}

void stage_show(Window *window)
{
    Ui *ui = &window->ui;
    const Layout *layout = &window->frame.layout;
    if (rect_is_empty(ui->canvas.window))
        return;
    Rect clip = ui_clip(ui, layout->stage);
    if (!rect_equal(layout->view, ui->canvas.clip))
        ui_fill(ui, layout->stage, INK_STAGE);
    update_picture(window, (Size){rect_width(layout->view), rect_height(layout->view)});
    if (window->picture.pixels)
        blit(&ui->canvas, rect_corner(layout->view), &window->picture, surface_bounds(&window->picture), BLEND_COPY);
    if (window->shows_outlines)
        draw_outlines(window);
    ui->canvas.clip = clip;
}
