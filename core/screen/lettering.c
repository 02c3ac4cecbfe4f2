#include "core/screen/lettering.h"

#include <stdlib.h>

#include "core/panel.h"
#include "render/shapes.h"

// Between the ink of two trimmed glyphs.
enum { TRIMMED_GAP = 1 };

// Every glyph of a text is held at once, so it is cut off when its different ones would fill the largest screen.
enum { MOST_GLYPH_PIXELS = 1920 * 1080 };

int aligned_offset(Alignment alignment, int room, int size)
{
    if (alignment == ALIGN_LEFT)
        return 0;
    return alignment == ALIGN_RIGHT ? room - size : (room - size) / 2;
}

// Sets the letter's bearing, and returns the size of its cell.
static Size fit(Letter *letter, const TextStyle *style, const Font *font)
{
    const Glyph *glyph = letter->glyph;
    if (!glyph)
        return font->cell;
    if (glyph->has_own_width) {
        int width = style->own_widths ? glyph->width : font->cell.width;
        letter->bearing = (width - glyph->width) / 2;
        return (Size){width, glyph->height};
    }
    if (!style->trims || letter->code > UINT8_MAX)
        return (Size){glyph->width, glyph->height};
    int ink = glyph->ink_right - glyph->ink_left;
    letter->bearing = -glyph->ink_left;
    return (Size){ink > 0 ? ink + TRIMMED_GAP : glyph->width / 2, glyph->height};
}

static void add_letter(Panel *panel, Lettering *lettering, const TextStyle *style, uint16_t code)
{
    Font font = encoding_is_mixed(style->encoding) && code < 0x80 ? style->narrow : style->wide;
    font.encoding = style->encoding;
    Letter letter = {.code = code, .glyph = fonts_glyph(panel, &font, code)};
    Size cell = fit(&letter, style, &font);
    uint32_t character = charsets_decode(&panel->fonts.charsets, style->encoding, code);
    int x = lettering->count ? lettering->size.width + style->gap : 0;
    lettering->letters[lettering->count] = letter;
    lettering->cells[lettering->count++] =
        (TextCell){character ? character : ' ', rect_at((Point){x, 0}, cell.width, cell.height)};
    lettering->size = (Size){x + cell.width, max_int(lettering->size.height, cell.height)};
}

static void report_cut(Panel *panel, const TextStyle *style)
{
    diagnose(panel, DIAGNOSTIC_NOT_EMULATED,
             "a text in letters of %dx%d has more of them than would fill the largest screen, and the rest is left "
             "out; check that it ends where it should",
             style->wide.cell.width, style->wide.cell.height);
}

Lettering lettering_shape(Panel *panel, const TextStyle *style, const uint8_t *text, size_t size)
{
    if (size == 0)
        return (Lettering){0};
    Lettering lettering = {.letters = malloc(size * sizeof(Letter)), .cells = malloc(size * sizeof(TextCell))};
    if (!lettering.letters || !lettering.cells)
        return lettering;
    fonts_trim(panel);
    uint16_t code = 0;
    bool seen[UINT8_MAX + 1] = {0}; // wide characters are all taken to differ
    int pixels = 0;
    for (size_t at = 0, length; (length = encoding_next(style->encoding, text + at, size - at, &code)); at += length) {
        if (pixels > MOST_GLYPH_PIXELS) {
            report_cut(panel, style);
            break;
        }
        add_letter(panel, &lettering, style, code);
        const Glyph *glyph = lettering.letters[lettering.count - 1].glyph;
        pixels += glyph && (code > UINT8_MAX || !seen[code]) ? glyph->width * glyph->height : 0;
        if (code <= UINT8_MAX)
            seen[code] = true;
    }
    return lettering;
}

void lettering_free(Lettering *lettering)
{
    free(lettering->letters);
    free(lettering->cells);
    *lettering = (Lettering){0};
}

static bool is_break(uint16_t code)
{
    return code == '\r' || code == '\n';
}

// Returns the bottom of the last line.
static int break_lines(Lettering *lettering, const TextStyle *style, const TextFrame *frame)
{
    int height = lettering->size.height;
    int bottom = frame->start.y + height;
    Point pen = frame->start;
    size_t kept = 0;
    for (size_t i = 0; i < lettering->count; i++) {
        Letter letter = lettering->letters[i];
        TextCell cell = lettering->cells[i];
        int width = is_break(letter.code) ? 0 : rect_width(cell.area);
        bool overflows = width > 0 && pen.x + width > frame->box.right && pen.x > frame->box.left && kept > 0;
        if (letter.code == '\n' || overflows)
            pen = (Point){frame->box.left, pen.y + height + frame->line_gap};
        if (pen.y > frame->start.y && pen.y + height > frame->box.bottom)
            break;
        if (letter.code == '\r') {
            pen.x = frame->box.left;
            continue;
        }
        // A line feed stays, with no glyph, so that the recorded string shows it.
        lettering->letters[kept] = letter.code == '\n' ? (Letter){.code = '\n'} : letter;
        lettering->cells[kept++] = (TextCell){cell.character, rect_at(pen, max_int(width, 1), rect_height(cell.area))};
        pen.x += width > 0 ? width + style->gap : 0;
        bottom = width > 0 ? pen.y + height : bottom;
    }
    while (kept > 0 && lettering->letters[kept - 1].code == '\n')
        kept--;
    lettering->count = kept;
    return bottom;
}

void lettering_flow(Lettering *lettering, const TextStyle *style, const TextFrame *frame)
{
    int height = break_lines(lettering, style, frame) - frame->start.y;
    if (lettering->count == 0)
        return;
    Point shift = {0, 0};
    if (height == lettering->size.height) {
        int width = lettering->cells[lettering->count - 1].area.right - frame->start.x;
        shift.x = max_int(0, aligned_offset(frame->alignment, frame->box.right - frame->start.x, width));
    }
    if (frame->centred_vertically)
        shift.y = max_int(0, aligned_offset(ALIGN_CENTRE, frame->box.bottom - frame->start.y, height));
    for (size_t i = 0; i < lettering->count; i++)
        lettering->cells[i].area = rect_shifted(lettering->cells[i].area, shift.x, shift.y);
}

void lettering_draw(Canvas *canvas, const Lettering *lettering, const TextStyle *style, Point offset)
{
    Point origin = canvas->origin;
    canvas->origin = (Point){origin.x + offset.x, origin.y + offset.y};
    for (size_t i = 0; i < lettering->count && !canvas_is_spent(canvas); i++) {
        const Letter *letter = &lettering->letters[i];
        const TextCell *cell = &lettering->cells[i];
        if (cell->character && style->opaque)
            fill_rect(canvas, cell->area, PEN(style->background));
        if (cell->character && letter->glyph)
            blit_mask(canvas, (Point){cell->area.left + letter->bearing, cell->area.top}, glyph_mask(letter->glyph),
                      style->colour);
    }
    canvas_note_text(canvas, lettering->cells, lettering->count);
    canvas->origin = origin;
}

Rect draw_text(Panel *panel, Canvas *canvas, const TextStyle *style, Point at, int width, Alignment alignment,
               const uint8_t *text, size_t size)
{
    Lettering lettering = lettering_shape(panel, style, text, size);
    int offset = aligned_offset(alignment, width, lettering.size.width);
    at.x += width > 0 ? max_int(offset, 0) : offset;
    lettering_draw(canvas, &lettering, style, at);
    Rect area = rect_at(at, lettering.size.width, lettering.size.height);
    lettering_free(&lettering);
    return area;
}

void draw_text_in(Panel *panel, Canvas *canvas, const TextStyle *style, const TextFrame *frame, const uint8_t *text,
                  size_t size)
{
    Lettering lettering = lettering_shape(panel, style, text, size);
    lettering_flow(&lettering, style, frame);
    lettering_draw(canvas, &lettering, style, (Point){0, 0});
    lettering_free(&lettering);
}
