// Editing one line of text.
#include <string.h>

#include "assets/base/text.h"
#include "emulator/window/ui/ui.h"

enum { LONGEST_TEXT = 4096, PADDING = 8 };

void field_set(Field *field, const char *text)
{
    buffer_truncate(&field->text, 0);
    buffer_append_text(&field->text, text);
    field->caret = field->text.size;
    field->is_selected = false;
}

static bool continues_a_character(const Field *field, size_t at)
{
    return at < field->text.size && (field->text.data[at] & 0xC0) == 0x80;
}

static size_t before_caret(const Field *field)
{
    size_t at = field->caret;
    while (at > 0 && continues_a_character(field, --at))
        continue;
    return at;
}

static size_t after_caret(const Field *field)
{
    size_t at = field->caret;
    while (at < field->text.size && continues_a_character(field, ++at))
        continue;
    return at;
}

// Replaces the selection if there is one, and otherwise the range.
static void replace(Field *field, size_t from, size_t to, const char *text)
{
    const char *old = buffer_text(&field->text);
    Buffer edited = {0};
    buffer_append(&edited, old, field->is_selected ? 0 : from);
    append_printable(&edited, text, strcspn(text, "\r\n"));
    size_t caret = edited.size;
    buffer_append_text(&edited, field->is_selected ? "" : old + to);
    if (!edited.failed && edited.size <= LONGEST_TEXT) {
        field_set(field, buffer_text(&edited));
        field->caret = min_size(caret, field->text.size);
    }
    buffer_free(&edited);
}

static void move_caret(Field *field, size_t to)
{
    field->caret = to;
    field->is_selected = false;
}

static void edit(Ui *ui, Field *field)
{
    if (ui->input.text)
        replace(field, field->caret, field->caret, ui->input.text);
    else if (ui_took_key(ui, UI_BACKSPACE))
        replace(field, before_caret(field), field->caret, "");
    else if (ui_took_key(ui, UI_DELETE))
        replace(field, field->caret, after_caret(field), "");
    else if (ui_took_key(ui, UI_LEFT))
        move_caret(field, before_caret(field));
    else if (ui_took_key(ui, UI_RIGHT))
        move_caret(field, after_caret(field));
    else if (ui_took_key(ui, UI_HOME))
        move_caret(field, 0);
    else if (ui_took_key(ui, UI_END))
        move_caret(field, field->text.size);
    else if (ui_took_key(ui, UI_SELECT_ALL))
        field->is_selected = true;
    ui->input.text = NULL;
}

static int caret_offset(const Ui *ui, const Field *field)
{
    Buffer before = {0};
    buffer_append(&before, buffer_text(&field->text), field->caret);
    int offset = ui_width(ui, FACE_MONO, buffer_text(&before));
    buffer_free(&before);
    return offset;
}

// The caret does not blink, so that an idle window has nothing to do.
static void draw_editing(Ui *ui, Rect area, const Field *field)
{
    const char *text = buffer_text(&field->text);
    int caret = caret_offset(ui, field);
    Rect line = centred(area, rect_width(area), UI_LINE);
    line.left -= max_int(caret + 1 - rect_width(area), 0);
    line.right = line.left + ui_width(ui, FACE_MONO, text);
    Rect clip = ui_clip(ui, area);
    if (field->is_selected)
        ui_fill(ui, line, colour_mix(INK_BLUE, INK_WELL, 80));
    ui_text(ui, line, MONO(INK_TEXT), text);
    ui_fill(ui, rect_at((Point){line.left + caret, line.top + 1}, 1, UI_LINE - 2), INK_BLUE);
    ui->canvas.clip = clip;
}

bool ui_field(Ui *ui, Rect area, Field *field, const char *hint)
{
    if (ui_clicked(ui, area)) {
        ui->focus = field;
        move_caret(field, field->text.size);
    }
    bool has_focus = ui->focus == field;
    ui_card(ui, area, INK_WELL, has_focus ? colour_mix(INK_BLUE, INK_GROUND, 150) : INK_RULE);
    area = padded(area, PADDING, 0);
    if (field->text.size == 0)
        ui_text(ui, padded(area, 2, 0), PLAIN(INK_FAINT), hint);
    if (!has_focus) {
        ui_text(ui, area, MONO(INK_TEXT), buffer_text(&field->text));
        return false;
    }
    edit(ui, field);
    draw_editing(ui, area, field);
    return ui_took_key(ui, UI_ENTER);
}
