// Mistakes in what a host writes to variables. Every write passes here, so most are let through by one look at a table.
#include <stdlib.h>

#include "core/dgus/lint/checks.h"

// The first three say that a number of that size starts at the word.
enum {
    MARK_WORD = 1 << 0,
    MARK_LONG = 1 << 1,
    MARK_64_BITS = 1 << 2,
    MARK_OTHER_START = 1 << 3, // of anything that may take a write of any size
    MARK_TEXT = 1 << 4,
    MARK_USED = 1 << 5,
    MARKS_NUMBER = MARK_WORD | MARK_LONG | MARK_64_BITS,
};

// The colour is at this word of a text's descriptor.
enum { COLOUR_WORD = 3 };

// A frame this full is part of something longer, such as a download.
enum { FULL_FRAME = 240 };

typedef struct Write {
    uint32_t vp, end;
    const uint8_t *bytes;
    size_t size;
} Write;

static uint8_t mark_of_start(const Claim *claim)
{
    if (claim->role == CLAIM_TOUCH)
        return 0;
    return claim->value_bytes >= 2 ? (uint8_t)(claim->value_bytes / 2) : MARK_OTHER_START;
}

// Claims come in order of address, so no word need be marked twice.
static void mark_range(uint8_t *marks, const Claim *claim, uint8_t mark, uint32_t *marked_up_to)
{
    for (uint32_t vp = claim->vp > *marked_up_to ? claim->vp : *marked_up_to; vp < claim->end && vp < VRAM_BANK_WORDS;
         *marked_up_to = ++vp)
        marks[vp] |= mark;
}

uint8_t *mark_variables(const Claims *claims)
{
    uint8_t *marks = calloc(VRAM_BANK_WORDS + 1, 1);
    uint32_t used_up_to = 0;
    uint32_t text_up_to = 0;
    for (size_t i = 0; marks && i < claims->count && claims->all[i].vp < VRAM_BANK_WORDS; i++) {
        const Claim *claim = &claims->all[i];
        marks[claim->vp] |= mark_of_start(claim);
        mark_range(marks, claim, MARK_USED, &used_up_to);
        if (claim->text_bytes > 0)
            mark_range(marks, claim, MARK_TEXT, &text_up_to);
    }
    return marks;
}

// A host that has changed a control's VP, type or length through its SP knows better than the index does.
static bool is_as_indexed(const Dgus *dgus, const Claim *claim)
{
    if (claim->role != CLAIM_DISPLAY || claim->control >= dgus->displays.count)
        return false;
    const DisplayControl *control = &dgus->displays.controls[claim->control];
    if (!display_has_sp(control))
        return true;
    Claim now = claim_of_display(dgus, control);
    return now.vp == claim->vp && now.value_bytes == claim->value_bytes && now.text_bytes == claim->text_bytes &&
           now.encoding == claim->encoding;
}

// --- Numbers

// What a host's 32-bit integer or float looks like, as against a word followed by an idle one.
static bool looks_like_32_bits(const uint8_t *bytes)
{
    return be16(bytes + 2) != 0 || (be16(bytes) & 0x7C00) == 0x4000;
}

// A zero does no harm, and is also how a host that sends a long word by word begins.
static bool has_wrong_size(const uint8_t *marks, Write write)
{
    unsigned words = marks[write.vp] & MARKS_NUMBER;
    if (write.size == 1)
        return write.bytes[0] != 0;
    if (write.size == 2)
        return !(words & MARK_WORD) && be16(write.bytes) != 0;
    if (words == MARK_64_BITS)
        return write.size == 4 && be32(write.bytes) != 0;
    return write.size == 4 && words == MARK_WORD && !marks[write.vp + 1] && looks_like_32_bits(write.bytes);
}

static void report_size(Dgus *dgus, Write write)
{
    const Claims *claims = &dgus->lint.claims;
    const Claim *number = claims_first(claims, write.vp, write.vp + 1);
    while (number && number->vp != write.vp)
        number = claims_next(claims, number, write.vp, write.vp + 1);
    if (number && is_as_indexed(dgus, number))
        diagnose(dgus->panel, DIAGNOSTIC_TYPE_MISMATCH,
                 "a write of %zu byte%s goes to 0x%04X, but %s reads %u, so it shows a wrong value; send %u bytes, "
                 "high byte first, or change the control's data type",
                 write.size, write.size == 1 ? "" : "s", (unsigned)write.vp, claim_mention(number).text,
                 (unsigned)number->value_bytes, (unsigned)number->value_bytes);
}

// --- Text

static bool is_printable(uint8_t byte)
{
    return byte >= ' ' && byte < 0x7F;
}

static size_t unit_size(const Claim *text)
{
    return text->encoding == ENCODING_UNICODE ? 2 : 1;
}

static unsigned unit_at(const Claim *text, const uint8_t *bytes)
{
    return text->encoding == ENCODING_UNICODE ? be16(bytes) : *bytes;
}

static bool is_terminator(const Claim *text, const uint8_t *bytes)
{
    return unit_at(text, bytes) == 0 || unit_at(text, bytes) == (text->encoding == ENCODING_UNICODE ? 0xFFFF : 0xFF);
}

static bool holds_terminator(const Claim *text, const uint8_t *bytes, size_t size)
{
    for (size_t at = 0; at + unit_size(text) <= size; at += unit_size(text))
        if (is_terminator(text, bytes + at))
            return true;
    return false;
}

static bool shows_more_from(const Dgus *dgus, const Claim *text, size_t offset)
{
    size_t start = 2 * (size_t)text->text_vp;
    size_t end = min_size(start + text->text_bytes, 2 * (size_t)VRAM_BANK_WORDS);
    const uint8_t *ram = dgus->ram.live;
    for (size_t at = start + offset; at + unit_size(text) <= end && !is_terminator(text, ram + at);
         at += unit_size(text))
        if (unit_at(text, ram + at) > ' ')
            return true;
    return false;
}

static void check_leftover(Dgus *dgus, const Claim *text, Write write)
{
    if (write.size < text->text_bytes && write.size % unit_size(text) == 0 && shows_more_from(dgus, text, write.size) &&
        !holds_terminator(text, write.bytes, write.size))
        diagnose(dgus->panel, DIAGNOSTIC_TEXT_LEFTOVER,
                 "the text written to 0x%04X is shorter than the one before and has no end mark, so %s still shows the "
                 "old tail; end it with FF FF, or pad it with spaces",
                 (unsigned)write.vp, claim_mention(text).text);
}

static void check_roll_text(Dgus *dgus, const Claim *text, Write write)
{
    size_t reserved = min_size(write.size, 2 * (size_t)(text->text_vp - write.vp));
    if (reserved >= 2 && is_printable(write.bytes[0]) && is_printable(write.bytes[1]))
        diagnose(
            dgus->panel, DIAGNOSTIC_ROLL_TEXT_OFFSET,
            "text is written to 0x%04X, but %s keeps its first words for itself, so the first characters are lost; "
            "write to 0x%04X",
            (unsigned)write.vp, claim_mention(text).text, (unsigned)text->text_vp);
}

// Terminators are left out, although they are also black and white.
static bool could_be_text(const Claim *text, const uint8_t *word)
{
    bool is_double_byte = encoding_is_mixed(text->encoding) && encoding_glyph_index(text->encoding, be16(word)) >= 0;
    return text->encoding == ENCODING_UNICODE || is_double_byte || be16(word) == 0 || be16(word) == 0xFFFF ||
           (is_printable(word[0]) && (is_printable(word[1]) || is_terminator(text, word + 1)));
}

static void check_attribute(Dgus *dgus, const Claim *text, Write write)
{
    bool starts_variable = dgus->lint.marks[write.vp] & (MARKS_NUMBER | MARK_OTHER_START);
    if (write.size == 2 && write.vp == text->vp + COLOUR_WORD && !starts_variable && !could_be_text(text, write.bytes))
        diagnose(dgus->panel, DIAGNOSTIC_ATTRIBUTE_TO_VP,
                 "a word that is not text is written to 0x%04X, which damages two characters of %s; if it is a colour, "
                 "it belongs at SP+3, and the control needs an SP other than 0xFFFF",
                 (unsigned)write.vp, claim_mention(text).text);
}

// True if a text is followed by nothing but FF, which is then its end mark or padding and no other variable's value.
static bool ends_in_padding(const Claim *text, Write write)
{
    size_t size = write.size;
    while (size > 0 && write.bytes[size - 1] == 0xFF)
        size--;
    return size > 0 && size <= 2 * (size_t)(text->end - write.vp) && !holds_terminator(text, write.bytes, size);
}

// A host may fill several fields with one frame. Then each is ended or padded, or the frame ends where a text does.
static void check_overrun(Dgus *dgus, const Claim *text, Write write)
{
    const Claims *claims = &dgus->lint.claims;
    if (write.end <= text->end ||
        (holds_terminator(text, write.bytes, 2 * (size_t)(text->end - write.vp)) && !ends_in_padding(text, write)))
        return;
    const Claim *victim = NULL;
    for (const Claim *other = claims_first(claims, text->end, write.end); other;
         other = claims_next(claims, other, text->end, write.end)) {
        if (other->text_bytes > 0 && (other->end == write.end || (other->vp <= write.vp && other->end > write.end)))
            return;
        if (!victim && other->vp >= text->end)
            victim = other;
    }
    if (victim)
        diagnose(
            dgus->panel, DIAGNOSTIC_WRITE_OVERRUN,
            "a write to 0x%04X runs past the %u bytes of %s and into 0x%04X, which changes %s; send less, counting "
            "the FF FF, or move the two apart",
            (unsigned)write.vp, (unsigned)text->text_bytes, claim_mention(text).text, (unsigned)victim->vp,
            claim_mention(victim).text);
}

// Of the texts that hold the word: the one that starts nearest before it, and of those the one on show.
static const Claim *text_at(const Dgus *dgus, uint32_t vp)
{
    const Claims *claims = &dgus->lint.claims;
    const Claim *best = NULL;
    for (const Claim *claim = claims_first(claims, vp, vp + 1); claim; claim = claims_next(claims, claim, vp, vp + 1))
        if (claim->text_bytes > 0 && (!best || claim->vp > best->vp || claim->page == dgus->page))
            best = claim;
    return best;
}

static void check_text(Dgus *dgus, Write write)
{
    const Claim *text = text_at(dgus, write.vp);
    if (!text || !is_as_indexed(dgus, text))
        return;
    if (write.vp < text->text_vp)
        check_roll_text(dgus, text, write);
    if (text->text_vp != text->vp || text->text_bytes <= 2)
        return; // a text that rolls, or a QR code, is as long as the host makes it
    if (write.vp == text->vp)
        check_leftover(dgus, text, write);
    check_attribute(dgus, text, write);
    check_overrun(dgus, text, write);
}

void lint_host_write(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size)
{
    const uint8_t *marks = dgus->lint.marks;
    if (!marks || vp >= VRAM_BANK_WORDS || vp < dgus->first_user_vp || size == 0)
        return;
    Write write = {vp, vp + (uint32_t)(size + 1) / 2, bytes, size};
    if (marks[vp] & MARKS_NUMBER) {
        if (!(marks[vp] & MARK_OTHER_START) && has_wrong_size(marks, write))
            report_size(dgus, write);
    } else if (marks[vp] & MARK_TEXT && size < FULL_FRAME) {
        check_text(dgus, write);
    }
}
