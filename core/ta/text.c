// Text, and the commands that say how it is set.
#include "core/drawn/strings.h"
#include "core/ta/machine.h"
#include "render/shapes.h"

enum {
    MODE_FOREGROUND = 0x80,
    MODE_BACKGROUND = 0x40,
    MODE_VERTICAL = 0x20,
    MODE_PROPORTIONAL = 0x10,
    MODE_ENCODING = 0x0F,
};

// Two-byte encodings count their sizes from the first square one.
enum { FIRST_MIXED_CELL = 9, LAST_CELL = 0x1E, LAST_MIXED_SIZE = 0x0F, LARGEST_GAP = 0x7F };

// Vertical text is laid out as if it were horizontal, with x and y exchanged.
static Rect exchanged(Rect r, bool is_vertical)
{
    return is_vertical ? (Rect){r.top, r.left, r.bottom, r.right} : r;
}

// A line feed stays in the recorded string. It shares the cell of the letter after it, so that it paints nothing more.
static void settle_line_feeds(Lettering *lettering)
{
    while (lettering->count > 0 && lettering->letters[lettering->count - 1].code == '\n')
        lettering->count--;
    for (size_t i = lettering->count; i-- > 0;) {
        if (lettering->letters[i].code == '\n') {
            lettering->letters[i].glyph = NULL;
            lettering->cells[i].area = lettering->cells[i + 1].area;
        }
    }
}

// As on a teletype, CR only goes back to the left edge and LF only goes down.
static void flow(const Ta *ta, Lettering *lettering, Size cell, Point start, bool is_vertical)
{
    Rect box = exchanged(ta->text.has_box ? ta->text.box : ta->drawn.canvas.clip, is_vertical);
    Point gap = rect_corner(exchanged(rect_at(ta->text.gap, 0, 0), is_vertical));
    Point pen = rect_corner(exchanged(rect_at(start, 0, 0), is_vertical));
    int line = is_vertical ? cell.width : cell.height;
    int last_line = ta->text.has_box ? max_int(box.bottom - line, pen.y) : INT32_MAX;
    size_t kept = 0;
    for (size_t i = 0; i < lettering->count; i++) {
        uint16_t code = lettering->letters[i].code;
        Rect size = exchanged(lettering->cells[i].area, is_vertical);
        bool overflows = code != '\r' && code != '\n' && pen.x + rect_width(size) > box.right && pen.x > box.left;
        pen.x = code == '\r' || overflows ? box.left : pen.x;
        pen.y += code == '\n' || overflows ? line + gap.y : 0;
        if (code == '\r' || pen.y > last_line)
            continue;
        lettering->letters[kept] = lettering->letters[i];
        lettering->cells[kept++] = (TextCell){
            lettering->cells[i].character, exchanged(rect_at(pen, rect_width(size), rect_height(size)), is_vertical)};
        pen.x += code == '\n' ? 0 : rect_width(size) + gap.x;
    }
    lettering->count = kept;
    settle_line_feeds(lettering);
}

// The background alone: the letters are holes through which the screen shows.
static void draw_stencil(Canvas *canvas, const Lettering *lettering, Colour colour)
{
    for (size_t i = 0; i < lettering->count; i++) {
        const Letter *letter = &lettering->letters[i];
        Rect cell = lettering->cells[i].area;
        Rect paint = letter->code == '\n' ? (Rect){0} : canvas_claim_opaque(canvas, cell);
        for (int y = paint.top; y < paint.bottom; y++) {
            for (int x = paint.left; x < paint.right; x++) {
                const Glyph *glyph = letter->glyph;
                Point in = {x - cell.left - letter->bearing, y - cell.top};
                if (!glyph || !rect_contains((Rect){0, 0, glyph->width, glyph->height}, in) ||
                    glyph->coverage[in.y * glyph->width + in.x] < 0x80)
                    surface_row(canvas->surface, y)[x] = colour;
            }
        }
    }
    canvas_note_text(canvas, lettering->cells, lettering->count);
    strings_forget_blank(canvas, lettering, (Point){0, 0}, colour);
}

static void write_text(Ta *ta, TextStyle style, int mode, Point at, Bytes text)
{
    Drawn *drawn = &ta->drawn;
    bool restores = !(ta->settings.para2 & PARA2_KEEPS_BACKDROP);
    style.opaque = mode & MODE_BACKGROUND && !restores;
    Lettering lettering = lettering_shape(drawn->panel, &style, text.data, text.size);
    flow(ta, &lettering, style.wide.cell, at, mode & MODE_VERTICAL);
    for (size_t i = 0; i < lettering.count; i++) {
        ta_spend_on(ta, lettering.cells[i].area);
        if (restores)
            ta_restore(ta, lettering.cells[i].area);
    }
    if (mode & MODE_FOREGROUND)
        strings_draw(drawn, &lettering, &style, (Point){0, 0});
    else if (style.opaque)
        draw_stencil(&drawn->canvas, &lettering, style.background);
    lettering_free(&lettering);
}

static void write_in_palette(Ta *ta, Operands *in, TextStyle style)
{
    style.colour = ta->palette.foreground;
    style.background = ta->palette.background;
    Point at = take_point(in);
    write_text(ta, style, MODE_FOREGROUND | MODE_BACKGROUND, at, take_rest(in));
}

static void write_standard(Ta *ta, Operands *in, Encoding encoding, int side, int library, int t5l_library)
{
    write_in_palette(ta, in, ta_mixed_style(ta, encoding, ta_is_t5l(ta) ? t5l_library : library, (Size){side, side}));
}

static void text_8(Drawn *drawn, Operands *in)
{
    write_in_palette(ta_of(drawn), in, text_style(ta_font(ta_of(drawn), 0, ta_cell(0)), 0));
}

static void text_12(Drawn *drawn, Operands *in)
{
    write_standard(ta_of(drawn), in, ENCODING_GBK, 12, 0x20, 20);
}

static void text_16(Drawn *drawn, Operands *in)
{
    write_in_palette(ta_of(drawn), in, ta_usual_style(ta_of(drawn), 0));
}

static void text_24(Drawn *drawn, Operands *in)
{
    write_standard(ta_of(drawn), in, ENCODING_GB2312, 24, 0x22, 26);
}

static void text_32(Drawn *drawn, Operands *in)
{
    write_standard(ta_of(drawn), in, ENCODING_GB2312, 32, 0x23, 15);
}

static bool choose_style(Ta *ta, int library, int mode, int size, TextStyle *style)
{
    Drawn *drawn = &ta->drawn;
    Encoding encoding = encoding_from_number(mode & MODE_ENCODING);
    bool is_mixed = encoding_is_mixed(encoding);
    int last_mixed = ta_is_t5l(ta) ? LAST_CELL - FIRST_MIXED_CELL : LAST_MIXED_SIZE;
    if (!drawn_in_range(drawn, "library", library, 0, (ta_is_t5l(ta) ? T5L_LIBRARIES : LIBRARIES) - 1) ||
        !drawn_in_range(drawn, "encoding", mode & MODE_ENCODING, 0, ENCODING_COUNT - 1) ||
        !drawn_in_range(drawn, "size", size, 0, is_mixed ? last_mixed : LAST_CELL))
        return false;
    if (is_mixed) {
        *style = ta_mixed_style(ta, encoding, library, ta_cell(FIRST_MIXED_CELL + size));
        return true;
    }
    *style = (TextStyle){.encoding = encoding, .wide = ta_font(ta, library, ta_cell(size))};
    style->trims = encoding == ENCODING_8_BIT && mode & MODE_PROPORTIONAL;
    style->wide.by_columns = style->trims && library != 0;
    return true;
}

static void any_text(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    Point at = take_point(in);
    int library = take_number(in);
    int mode = take_number(in);
    if (ta_is_t5l(ta))
        mode = (mode | MODE_FOREGROUND) & ~(MODE_VERTICAL | MODE_PROPORTIONAL);
    TextStyle style;
    if (!choose_style(ta, library, mode, take_number(in), &style))
        return;
    style.colour = take_colour(in);
    style.background = take_colour(in);
    write_text(ta, style, mode, at, take_rest(in));
}

static void set_gaps(Drawn *drawn, Operands *in)
{
    Point *gap = &ta_of(drawn)->text.gap;
    gap->x = take_number(in);
    gap->y = take_number(in);
    drawn_in_range(drawn, "larger gap", max_int(gap->x, gap->y), 0, LARGEST_GAP);
}

static void set_box(Drawn *drawn, Operands *in)
{
    TextSetup *text = &ta_of(drawn)->text;
    text->box = rect_between(take_rect(in));
    text->has_box = true;
}

static void cancel_box(Drawn *drawn, Operands *in)
{
    (void)in;
    ta_of(drawn)->text.has_box = false;
}

const Opcode ta_text_opcodes[] = {
    {0x41, "spacing", "of %b between characters and %b between lines", MODELS_TA, set_gaps},
    {0x45, "text box", "%r", MODEL_TA, set_box},
    {0x45, "text box", "<00>cancelled", MODEL_TA, cancel_box},
    {0x53, "8x8 text", "at %p:%t", MODEL_TA, text_8},
    {0x54, "16x16 text", "at %p:%t", MODELS_TA, text_16},
    {0x55, "32x32 text", "at %p:%t", MODELS_TA, text_32},
    {0x6E, "12x12 text", "at %p:%t", MODELS_TA, text_12},
    {0x6F, "24x24 text", "at %p:%t", MODELS_TA, text_24},
    {0x98, "text", "at %p from library %x (mode %x, size %b) in %c on %c:%t", MODELS_TA, any_text},
    {0},
};
