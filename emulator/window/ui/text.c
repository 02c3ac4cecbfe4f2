// Setting text. What the window's typefaces lack is taken from the panels' stand-in fonts.
#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "assets/fonts/stand_in.h"
#include "emulator/window/ui/ui.h"

enum { SUBPIXELS = 64, CAPITAL_HEIGHT = 9, STAND_IN_HEIGHT = 16, STAND_IN_ASCENT = 13, FIRST_WIDE_CHARACTER = 0x2E80 };

static const char ellipsis[] = "…";

static int glyph_index(uint32_t character)
{
    if (character >= ' ' && character < ' ' + GLYPH_COUNT)
        return (int)character - ' ';
    for (int index = FIRST_SIGN - ' '; index < FIRST_SIGN - ' ' + SIGN_COUNT; index++)
        if (glyph_character(index) == character)
            return index;
    return -1;
}

// The first of its phases, or NULL.
static const UiGlyph *find_glyph(const Ui *ui, Face face, uint32_t character)
{
    int index = glyph_index(character);
    int first = ((ui->scale - 1) * FACE_COUNT + (int)face) * GLYPH_COUNT;
    return index < 0 ? NULL : &ui_glyphs[(first + index) * GLYPH_PHASES];
}

static Size stand_in_cell(const Ui *ui, uint32_t character)
{
    int height = STAND_IN_HEIGHT * ui->scale;
    return (Size){character >= FIRST_WIDE_CHARACTER ? height : height / 2, height};
}

static int advance_of(const Ui *ui, Face face, uint32_t character)
{
    const UiGlyph *glyph = find_glyph(ui, face, character);
    return glyph ? glyph->advance : stand_in_cell(ui, character).width * SUBPIXELS;
}

static uint32_t next_character(const char **text, const char *end)
{
    uint32_t character;
    *text += utf8_decode((const uint8_t *)*text, (size_t)(end - *text), &character);
    return character;
}

// The end of as much of the text as fits in a width.
static const char *fitting_end(const Ui *ui, Face face, const char *text, const char *end, int width)
{
    int room = width * ui->scale * SUBPIXELS;
    for (const char *next = text; next < end; text = next)
        if ((room -= advance_of(ui, face, next_character(&next, end))) < 0)
            break;
    return text;
}

int ui_width(const Ui *ui, Face face, const char *text)
{
    int width = 0;
    for (const char *end = text + strlen(text); text < end;)
        width += advance_of(ui, face, next_character(&text, end));
    return (width + ui->scale * SUBPIXELS - 1) / (ui->scale * SUBPIXELS);
}

static void draw_stand_in(Ui *ui, Point pen, Colour colour, uint32_t character)
{
    Size cell = stand_in_cell(ui, character);
    Glyph *glyph = stand_in_glyph(character, cell);
    if (!glyph)
        glyph = stand_in_glyph(REPLACEMENT_CHARACTER, cell);
    if (glyph)
        blit_mask(&ui->canvas, (Point){pen.x / SUBPIXELS, pen.y - STAND_IN_ASCENT * ui->scale}, glyph_mask(glyph),
                  colour);
    free(glyph);
}

static void draw_glyph(Ui *ui, Point pen, Colour colour, const UiGlyph *phases)
{
    int steps = (pen.x * GLYPH_PHASES + SUBPIXELS / 2) / SUBPIXELS;
    const UiGlyph *glyph = phases + steps % GLYPH_PHASES;
    blit_mask(&ui->canvas, (Point){steps / GLYPH_PHASES + glyph->left, pen.y - glyph->top},
              (Mask){(const uint8_t *)ui_glyph_coverage + glyph->offset, glyph->width, glyph->height}, colour);
}

// The pen's x is in fractions of a pixel.
static void draw_run(Ui *ui, Point *pen, Style style, const char *text, const char *end)
{
    while (text < end) {
        uint32_t character = next_character(&text, end);
        const UiGlyph *glyph = find_glyph(ui, style.face, character);
        if (pen->x >= 0 && glyph)
            draw_glyph(ui, *pen, style.colour, glyph);
        else if (pen->x >= 0)
            draw_stand_in(ui, *pen, style.colour, character);
        pen->x += advance_of(ui, style.face, character);
    }
}

static Point pen_for(const Ui *ui, Rect line)
{
    return (Point){line.left * ui->scale * SUBPIXELS, (line.top + line.bottom + CAPITAL_HEIGHT) * ui->scale / 2};
}

static bool is_painted(const Ui *ui, Rect area)
{
    return rect_overlaps(ui_pixels(ui, area), rect_intersection(ui->canvas.clip, ui->canvas.window));
}

void ui_text(Ui *ui, Rect area, Style style, const char *text)
{
    if (!is_painted(ui, area))
        return;
    Point pen = pen_for(ui, area);
    const char *end = text + strlen(text);
    bool fits = fitting_end(ui, style.face, text, end, rect_width(area)) == end;
    int room = rect_width(area) - (fits ? 0 : ui_width(ui, style.face, ellipsis));
    draw_run(ui, &pen, style, text, fitting_end(ui, style.face, text, end, room));
    if (!fits && room > 0)
        draw_run(ui, &pen, style, ellipsis, ellipsis + strlen(ellipsis));
}

void ui_text_centred(Ui *ui, Rect area, Style style, const char *text)
{
    area.left += max_int(rect_width(area) - ui_width(ui, style.face, text), 0) / 2;
    ui_text(ui, area, style, text);
}

void ui_text_left(Ui *ui, Rect *row, int gap, Style style, const char *text)
{
    ui_text(ui, cut_left(row, ui_width(ui, style.face, text)), style, text);
    cut_left(row, gap);
}

void ui_text_right(Ui *ui, Rect *row, int gap, Style style, const char *text)
{
    ui_text(ui, cut_right(row, ui_width(ui, style.face, text)), style, text);
    cut_right(row, gap);
}

// A line breaks after a space if it can, and holds at least one character.
static const char *line_end(const Ui *ui, Face face, const char *text, const char *end, int width)
{
    const char *limit = fitting_end(ui, face, text, end, width);
    if (limit == text)
        next_character(&limit, end);
    for (const char *space = limit; limit < end && space > text; space--)
        if (*space == ' ')
            return space + 1;
    return limit;
}

int ui_paragraph_height(const Ui *ui, int width, Face face, const char *text)
{
    int height = 0;
    for (const char *end = text + strlen(text); text < end; text = line_end(ui, face, text, end, width))
        height += UI_LINE;
    return height;
}

void ui_paragraph(Ui *ui, Rect area, Style style, const char *text)
{
    if (!is_painted(ui, area))
        return;
    for (const char *end = text + strlen(text), *next; text < end && rect_height(area) >= UI_LINE; text = next) {
        next = line_end(ui, style.face, text, end, rect_width(area));
        Point pen = pen_for(ui, cut_top(&area, UI_LINE));
        draw_run(ui, &pen, style, text, next);
    }
}
