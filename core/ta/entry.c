#include <string.h>

#include "assets/base/crc.h"
#include "core/ta/machine.h"

enum { OPCODE = 0x7C, CURRENT_PAGE = 0xFFFF, STYLE_MASKED = 0x80, STYLE_HAS_TEXT = 0x40, STYLE_SIZE = 0x0F };

// Each candidate has a square to itself. The letters spelled so far are written in the lower half of the row.
enum { CANDIDATE_SIDE = 40, CANDIDATE_MARGIN = 2, SPELLING_TOP = 22 };

uint8_t ta_entry_character(const Entry *entry, int code)
{
    uint8_t character = (uint8_t)code;
    return entry->swaps_case && is_letter(character) ? character ^ 0x20 : character;
}

// Appends all the characters that have been spelled, two bytes each.
static void list_candidates(const Entry *entry, Buffer *candidates)
{
    if (entry->spelled > 0)
        pinyin_look_up(NULL, entry->spelling, entry->spelled, HANZI_GBK, candidates);
}

Rect ta_entry_candidate_area(const Entry *entry, int position)
{
    return rect_at((Point){entry->list.at.x + 1 + position * CANDIDATE_SIDE, entry->list.at.y}, CANDIDATE_SIDE,
                   CANDIDATE_SIDE);
}

Rect ta_entry_lit_key(Ta *ta)
{
    const Entry *entry = &ta->entry;
    if (entry->kind == ENTRY_CLOSED || !entry->swaps_case || entry->page != ta->drawn.picture)
        return (Rect){0};
    for (Button button = {0}; ta_button_next(ta, entry->page, &button); button.index++)
        if ((uint8_t)button.code == KEY_CAPS)
            return button.area;
    return (Rect){0};
}

// The text is set to the right of a field that is as wide as the longest, or as the screen allows.
static void draw_field(Ta *ta)
{
    const Entry *entry = &ta->entry;
    Canvas *canvas = &ta->drawn.canvas;
    Colour colour = colour_from_565(entry->field.colour);
    bool is_ascii = entry->kind == ENTRY_ASCII;
    TextStyle style =
        is_ascii ? text_style(ta_font(ta, 0, ta_cell(entry->font_size)), colour) : ta_usual_style(ta, colour);
    Size cell = is_ascii ? style.wide.cell : style.narrow.cell;
    Point corner = {entry->field.at.x + 1, entry->field.at.y};
    Rect area = rect_intersection(rect_at(corner, (int)entry->longest * cell.width, cell.height), canvas->clip);
    uint8_t stars[LONGEST_ENTRY];
    memset(stars, '*', sizeof stars);
    ta_fill(ta, area, colour_from_565(entry->field.background));
    Rect clip = canvas_narrow(canvas, area);
    draw_text(ta->drawn.panel, canvas, &style, (Point){area.right, corner.y}, 0, ALIGN_RIGHT,
              entry->is_masked ? stars : entry->text, entry->size);
    canvas->clip = clip;
}

static void draw_list(Ta *ta)
{
    const Entry *entry = &ta->entry;
    TextStyle style = ta_usual_style(ta, colour_from_565(entry->list.colour));
    Rect row = rect_union(ta_entry_candidate_area(entry, 0), ta_entry_candidate_area(entry, CANDIDATES_SHOWN - 1));
    ta_fill(ta, row, colour_from_565(entry->list.background));
    draw_text(ta->drawn.panel, &ta->drawn.canvas, &style, (Point){row.left, row.top + SPELLING_TOP}, 0, ALIGN_LEFT,
              entry->spelling, entry->spelled);
    Buffer candidates = {0};
    list_candidates(entry, &candidates);
    size_t first = 2 * CANDIDATES_SHOWN * (size_t)entry->list_page;
    style.gap = CANDIDATE_SIDE - style.wide.cell.width;
    if (first < candidates.size)
        draw_text(ta->drawn.panel, &ta->drawn.canvas, &style,
                  (Point){row.left + style.gap / 2, row.top + CANDIDATE_MARGIN}, 0, ALIGN_LEFT, candidates.data + first,
                  min_size(candidates.size - first, 2 * CANDIDATES_SHOWN));
    buffer_free(&candidates);
}

static void draw(Ta *ta)
{
    if (ta->entry.kind != ENTRY_CLOSED)
        draw_field(ta);
    if (ta->entry.kind == ENTRY_CHINESE)
        draw_list(ta);
    ta_display_refresh(ta);
    ta_display_overlays_changed(ta);
}

static void append(Entry *entry, const uint8_t *bytes, size_t size)
{
    if (entry->size + size <= entry->longest) {
        memcpy(entry->text + entry->size, bytes, size);
        entry->size += size;
    }
}

static void forget_spelling(Entry *entry)
{
    entry->spelled = 0;
    entry->list_page = 0;
}

// Enter, and any key that is no letter, take the letters spelled so far as they are.
static void keep_spelling(Entry *entry)
{
    for (size_t i = 0; i < entry->spelled; i++)
        append(entry, &entry->spelling[i], 1);
    forget_spelling(entry);
}

static void type(Entry *entry, uint8_t character)
{
    if (entry->kind == ENTRY_ASCII || !is_letter(character)) {
        keep_spelling(entry);
        append(entry, &character, 1);
    } else if (entry->spelled < PINYIN_MAX_LETTERS) {
        entry->spelling[entry->spelled++] = character;
        entry->list_page = 0;
    }
}

static void erase(Entry *entry)
{
    entry->list_page = 0;
    if (entry->spelled > 0) {
        entry->spelled--;
        return;
    }
    Encoding encoding = entry->kind == ENTRY_CHINESE ? ENCODING_GBK : ENCODING_8_BIT;
    size_t last = 0;
    uint16_t code;
    for (size_t at = 0, length; (length = encoding_next(encoding, entry->text + at, entry->size - at, &code));
         at += length)
        last = at;
    entry->size = last;
}

static void turn_list(Entry *entry, int pages)
{
    Buffer candidates = {0};
    list_candidates(entry, &candidates);
    entry->list_page = clamp_int(entry->list_page + pages, 0, ((int)candidates.size / 2 - 1) / CANDIDATES_SHOWN);
    buffer_free(&candidates);
}

static void finish(Ta *ta, size_t size)
{
    Entry *entry = &ta->entry;
    uint8_t reply[4 + LONGEST_ENTRY] = {(uint8_t)entry->kind, 0, 0, (uint8_t)size};
    put_be16(reply + 1, entry->id);
    memcpy(reply + 4, entry->text, size);
    drawn_reply(&ta->drawn, OPCODE, reply, 4 + size, "entry 0x%04X ends with %zu bytes", entry->id, size);
    entry->kind = ENTRY_CLOSED;
}

void ta_entry_key(Ta *ta, int code)
{
    Entry *entry = &ta->entry;
    uint8_t key = ta_entry_character(entry, code);
    if (entry->kind == ENTRY_CLOSED)
        return;
    if (key == KEY_ESCAPE)
        finish(ta, 0);
    else if (key == KEY_RETURN || (key == KEY_ENTER && entry->kind == ENTRY_ASCII))
        finish(ta, entry->size);
    else if (key == KEY_ENTER)
        keep_spelling(entry);
    else if (key == KEY_BACKSPACE)
        erase(entry);
    else if (key == KEY_PAGE_UP || key == KEY_PAGE_DOWN)
        turn_list(entry, key == KEY_PAGE_UP ? -1 : 1);
    else if (key == KEY_CAPS)
        entry->swaps_case = !entry->swaps_case;
    else if (key >= ' ' && key <= '~')
        type(entry, key);
    draw(ta);
}

bool ta_entry_pick(Ta *ta, Point at)
{
    Entry *entry = &ta->entry;
    Buffer candidates = {0};
    list_candidates(entry, &candidates);
    int position = 0;
    while (position < CANDIDATES_SHOWN && !rect_contains(ta_entry_candidate_area(entry, position), at))
        position++;
    size_t offset = 2 * (size_t)(entry->list_page * CANDIDATES_SHOWN + position);
    bool is_picked = position < CANDIDATES_SHOWN && offset < candidates.size;
    if (is_picked) {
        append(entry, candidates.data + offset, 2);
        forget_spelling(entry);
        draw(ta);
    }
    buffer_free(&candidates);
    return is_picked;
}

// A field has the background of the pixel at its place, and starts just right of it.
static void take_place(Drawn *drawn, Operands *in, EntryField *field)
{
    field->at = take_point(in);
    field->background = colour_to_565(surface_pixel(drawn->canvas.surface, field->at));
}

static void check_keyboard(Ta *ta)
{
    Button button = {0};
    if (!ta_button_next(ta, ta->entry.page, &button))
        drawn_complain(&ta->drawn, DIAGNOSTIC_BAD_OPERAND,
                       "page %d has no buttons in the touch file, so nothing can be typed until 0x7C00 ends the entry",
                       ta->entry.page);
}

static void open_entry(Drawn *drawn, Operands *in)
{
    Ta *ta = ta_of(drawn);
    Entry entry = {.kind = drawn->running->code & 0xFF, .id = (uint16_t)take_number(in)};
    int page = take_number(in);
    entry.page = page == CURRENT_PAGE ? drawn->picture : page;
    take_place(drawn, in, &entry.field);
    entry.longest = take_address(in);
    int style = take_number(in);
    entry.field.colour = colour_to_565(take_colour(in));
    if (entry.kind == ENTRY_CHINESE) {
        entry.list.colour = colour_to_565(take_colour(in));
        take_place(drawn, in, &entry.list);
    } else {
        entry.is_masked = style & STYLE_MASKED;
        entry.font_size = style & STYLE_SIZE;
    }
    if (!drawn_in_range(drawn, "greatest length", (int)entry.longest, 1, LONGEST_ENTRY) ||
        !drawn_in_range(drawn, "font size", entry.font_size, 0, SMALL_CELLS - 1))
        return;
    Bytes initial = take_rest(in);
    if (style & STYLE_HAS_TEXT)
        append(&entry, initial.data, min_size(initial.size, entry.longest));
    ta->entry = entry;
    check_keyboard(ta);
    draw(ta);
}

static void abort_entry(Drawn *drawn, Operands *in)
{
    (void)in;
    ta_of(drawn)->entry.kind = ENTRY_CLOSED;
    ta_display_overlays_changed(ta_of(drawn));
}

// In no manual: the vendor's tool checks a download with it.
static void check_library(Drawn *drawn, Operands *in)
{
    int library = take_number(in);
    if (!drawn_in_range(drawn, "library", library, 1, LIBRARIES - 1))
        return;
    size_t size = ta_library_size(ta_of(drawn), library);
    uint16_t crc = CRC16_START;
    uint8_t part[FLASH_SECTOR_SIZE];
    for (size_t offset = 0; offset < size; offset += sizeof part) {
        ta_read_library(ta_of(drawn), library, offset, part, sizeof part);
        crc = crc16_update(crc, part, sizeof part);
    }
    put_le16(part, crc);
    drawn_spend(drawn, FLASH_READ_TIME * size);
    drawn_reply(drawn, OPCODE, part, 2, "the library's CRC is 0x%04X", crc);
}

#define ENTRY "%a on the keys of page %w, at %p, of up to %b bytes (style %x) in %c"

const Opcode ta_entry_opcodes[] = {
    {0x7C00, "abort entry", "", MODEL_TA, abort_entry},
    {0x7C01, "ASCII entry", ENTRY ", starting as %s", MODEL_TA, open_entry},
    {0x7C02, "Chinese entry", ENTRY ", candidates in %c at %p, starting as %s", MODEL_TA, open_entry},
    {0x7C, "check a library", "%x", MODEL_TA, check_library},
    {0},
};

static void sync_field(Archive *archive, const char *name, EntryField *field)
{
    archive_enter(archive, name);
    archive_point(archive, "at", &field->at);
    archive_u16(archive, "colour", &field->colour);
    archive_u16(archive, "background", &field->background);
    archive_leave(archive);
}

void ta_entry_sync(Entry *entry, Archive *archive)
{
    archive_enter(archive, "entry");
    archive_int(archive, "kind", &entry->kind, ENTRY_CLOSED, ENTRY_CHINESE);
    archive_u16(archive, "id", &entry->id);
    archive_int(archive, "page", &entry->page, 0, UINT16_MAX);
    sync_field(archive, "field", &entry->field);
    sync_field(archive, "list", &entry->list);
    archive_int(archive, "font size", &entry->font_size, 0, SMALL_CELLS - 1);
    archive_bool(archive, "masked", &entry->is_masked);
    archive_bool(archive, "swaps case", &entry->swaps_case);
    archive_bytes(archive, "text", entry->text, sizeof entry->text);
    archive_size(archive, "size", &entry->size, LONGEST_ENTRY);
    archive_size(archive, "longest", &entry->longest, LONGEST_ENTRY);
    archive_bytes(archive, "spelling", entry->spelling, sizeof entry->spelling);
    archive_size(archive, "spelled", &entry->spelled, PINYIN_MAX_LETTERS);
    archive_int(archive, "list page", &entry->list_page, 0, UINT16_MAX);
    archive_leave(archive);
}
