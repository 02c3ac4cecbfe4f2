#include "emulator/window/ui/ui.h"

enum { BUTTON_PADDING = 9, BUTTON_RADIUS = 5, WHEEL_STEP = 3 * UI_LINE, BAR_WIDTH = 4, SHORTEST_THUMB = 24 };

void ui_change_at(Ui *ui, Ticks time)
{
    if (time > ui->now && time < ui->changes_at)
        ui->changes_at = time;
}

bool ui_hovers(const Ui *ui, Rect area)
{
    return rect_contains(area, ui->pointer) &&
           rect_contains(ui->canvas.clip, (Point){ui->pointer.x * ui->scale, ui->pointer.y * ui->scale});
}

bool ui_clicked(Ui *ui, Rect area)
{
    if (!ui->input.clicked || !ui_hovers(ui, area))
        return false;
    ui->input.clicked = false;
    return true;
}

bool ui_took_key(Ui *ui, UiKey key)
{
    if (ui->input.key != key)
        return false;
    ui->input.key = UI_NO_KEY;
    return true;
}

bool ui_hotspot(Ui *ui, Rect area)
{
    if (ui_hovers(ui, area))
        ui_round(ui, area, BUTTON_RADIUS, INK_HOVER);
    return ui_clicked(ui, area);
}

int ui_button_width(const Ui *ui, const char *label)
{
    return ui_width(ui, FACE_PLAIN, label) + 2 * BUTTON_PADDING;
}

bool ui_button(Ui *ui, Rect area, const char *label, bool is_on)
{
    bool clicked = ui_hotspot(ui, area);
    if (is_on)
        ui_round(ui, area, BUTTON_RADIUS, INK_RAISED);
    ui_text_centred(ui, area, PLAIN(is_on || ui_hovers(ui, area) ? INK_TEXT : INK_DIM), label);
    return clicked;
}

static int scroll_distance(Ui *ui, Rect area)
{
    int page = rect_height(area) - UI_ROW;
    int distance = ui_hovers(ui, area) ? ui->input.wheel * WHEEL_STEP : 0;
    return distance + (ui_took_key(ui, UI_PAGE_DOWN) ? page : 0) - (ui_took_key(ui, UI_PAGE_UP) ? page : 0);
}

static void show_bar(Ui *ui, Rect track, int hidden, int *offset)
{
    int length = max_int(rect_height(track) * rect_height(track) / (rect_height(track) + hidden), SHORTEST_THUMB);
    int64_t travel = max_int(rect_height(track) - length, 1);
    bool is_dragged = ui->is_held && rect_contains(track, ui->held_at);
    if (is_dragged)
        *offset = (int)(clamp_int(ui->pointer.y - track.top - length / 2, 0, (int)travel) * (int64_t)hidden / travel);
    Rect thumb = centred(track, BAR_WIDTH, length);
    ui_round(ui, rect_shifted(thumb, 0, track.top - thumb.top + (int)(*offset * travel / hidden)), BAR_WIDTH / 2,
             is_dragged || ui_hovers(ui, track) ? INK_DIM : INK_RAISED);
}

Rect ui_scroll(Ui *ui, Rect area, int height, int *offset)
{
    int hidden = max_int(height - rect_height(area), 0);
    *offset = clamp_int(*offset + scroll_distance(ui, area), 0, hidden);
    Rect track = cut_right(&area, UI_MARGIN);
    if (hidden > 0 && !rect_is_empty(track))
        show_bar(ui, padded(track, 0, 2), hidden, offset);
    cut_left(&area, UI_MARGIN);
    return (Rect){area.left, area.top - *offset, area.right, area.top - *offset + height};
}

void ui_placeholder(Ui *ui, Rect area, const char *text)
{
    ui_text_centred(ui, padded(area, UI_MARGIN, 0), PLAIN(INK_DIM), text);
}
