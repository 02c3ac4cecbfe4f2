#include "core/dgus/narrate.h"

#include "assets/base/text.h"
#include "core/dgus/descriptor_names.h"
#include "core/dgus/dgus.h"

enum { MOST_WORDS_SHOWN = 8, MOST_CONTROLS_NAMED = 4, MOST_FIELDS_NAMED = 4 };

// The commonest command of DGUS II is worth spelling out.
enum { PAGE_SWITCH_VP = 0x0084, PAGE_SWITCH_KEY = 0x5A01 };

// The words that a frame names.
typedef struct Run {
    uint32_t vp, end;
} Run;

static Run run_of(uint32_t vp, size_t size)
{
    return (Run){vp, vp + (uint32_t)(size + 1) / 2};
}

// Of the controls that share an address and a role, one speaks for all: that of the page on show, or else the first.
// Returns the claim after them.
static const Claim *pick(const Dgus *dgus, const Claim *claim, Run run, const Claim **picked)
{
    const Claim *first = *picked = claim;
    for (; claim && claim->vp == first->vp; claim = claims_next(&dgus->lint.claims, claim, run.vp, run.end))
        if (claim->role == first->role && claim->page == dgus->page && (*picked)->page != dgus->page)
            *picked = claim;
    return claim;
}

// The control that a run is first of all meant for; NULL if none starts there.
static const Claim *claim_starting(const Dgus *dgus, uint32_t vp)
{
    Run word = {vp, vp + 1};
    const Claim *picked = NULL;
    const Claim *best = NULL;
    for (const Claim *claim = claims_first(&dgus->lint.claims, word.vp, word.end); claim;) {
        claim = pick(dgus, claim, word, &picked);
        if (picked->role == CLAIM_DESCRIPTOR || (picked->text_bytes ? picked->text_vp : picked->vp) == vp)
            best = picked;
    }
    return best;
}

// --- Values

static void say_words(Buffer *text, const uint8_t *bytes, size_t size)
{
    for (size_t at = 0; at < min_size(size, 2 * (size_t)MOST_WORDS_SHOWN); at += 2) {
        if (at + 1 < size)
            buffer_printf(text, " 0x%04X", be16(bytes + at));
        else
            buffer_printf(text, " 0x%02X", bytes[at]);
    }
    if (size > 2 * (size_t)MOST_WORDS_SHOWN)
        buffer_printf(text, " ... %zu bytes", size);
}

// The padding and the end mark are left out.
static void say_string(Dgus *dgus, Buffer *text, Encoding encoding, const uint8_t *bytes, size_t size)
{
    size_t unit = encoding == ENCODING_UNICODE ? 2 : 1;
    while (size >= unit && bytes[size - unit] == bytes[size - 1] && (bytes[size - 1] == 0 || bytes[size - 1] == 0xFF))
        size -= unit;
    Buffer utf8 = {0};
    uint16_t code;
    for (size_t at = 0, length; at < size && (length = encoding_next(encoding, bytes + at, size - at, &code));
         at += length)
        utf8_append(&utf8, code < 0x80 ? code : charsets_decode(&dgus->panel->fonts.charsets, encoding, code));
    buffer_append_byte(text, ' ');
    append_quoted(text, utf8.data, utf8.size);
    buffer_free(&utf8);
}

static void say_values(Dgus *dgus, Buffer *text, uint32_t vp, const uint8_t *bytes, size_t size)
{
    const Claim *claim = vp >= dgus->first_user_vp ? claim_starting(dgus, vp) : NULL;
    if (claim && claim->text_bytes > 0 && size > 0)
        say_string(dgus, text, claim->encoding, bytes, size);
    else if (size == 2 && vp >= dgus->first_user_vp && !(claim && claim->role == CLAIM_DESCRIPTOR))
        buffer_printf(text, " %u", be16(bytes));
    else
        say_words(text, bytes, size);
}

// --- Controls

static void say_control(Buffer *text, const Claim *claim)
{
    buffer_printf(text, "page %d, %s at %d,%d", claim->page, claim->kind, claim->at.x, claim->at.y);
}

static void say_what_it_shows(Dgus *dgus, Buffer *text, const DisplayControl *control)
{
    DisplayFacts facts = display_facts(dgus, control);
    if (facts.font_count == 0 && facts.value_bytes == 0)
        return;
    Buffer shown = {0};
    compositor_measure(dgus, control, &shown);
    if (shown.size > 0 || facts.is_text) {
        buffer_append_text(text, " now shows ");
        append_quoted(text, shown.data, shown.size);
    }
    buffer_free(&shown);
}

static void say_fields(Buffer *text, const DisplayControl *control, const Claim *claim, Run run)
{
    uint32_t first = run.vp > claim->vp ? run.vp : claim->vp;
    for (uint32_t vp = first; vp < run.end && vp < claim->end; vp++) {
        buffer_append_text(text, vp == first ? ": " : ", ");
        if (vp - first == MOST_FIELDS_NAMED) {
            buffer_append_text(text, "...");
            return;
        }
        descriptor_word_name(text, control->record[1], vp - claim->vp);
    }
}

static void say_claim(Dgus *dgus, Buffer *text, const Claim *claim, Run run, bool was_written)
{
    say_control(text, claim);
    if (claim->role == CLAIM_TOUCH || claim->control >= dgus->displays.count)
        return;
    const DisplayControl *control = &dgus->displays.controls[claim->control];
    if (claim->role == CLAIM_DESCRIPTOR) {
        say_fields(text, control, claim, run);
        if (was_written && run.vp <= claim->vp && vram_word(&dgus->ram, claim->vp) >> 8 == 0xFF)
            buffer_append_text(text, "; now hidden");
    } else if (was_written) {
        say_what_it_shows(dgus, text, control);
    }
}

static void say_users(Dgus *dgus, Buffer *text, Run run, bool was_written)
{
    const char *name = dgus->kernel->name_of ? dgus->kernel->name_of(dgus, run.vp) : NULL;
    if (name) {
        buffer_printf(text, " (%s)", name);
        return;
    }
    size_t count = 0;
    const Claim *picked;
    for (const Claim *claim = claims_first(&dgus->lint.claims, run.vp, run.end); claim; count++) {
        claim = pick(dgus, claim, run, &picked);
        if (count < MOST_CONTROLS_NAMED) {
            buffer_append_text(text, count == 0 ? " (" : "; ");
            say_claim(dgus, text, picked, run, was_written);
        }
    }
    if (count > MOST_CONTROLS_NAMED)
        buffer_printf(text, "; and %zu more", count - MOST_CONTROLS_NAMED);
    buffer_append_text(text, count > 0 ? ")" : "");
}

// Several controls of a page may set one variable. The finger's place and the value tell which did.
static bool say_uploader(const Dgus *dgus, Buffer *text, uint32_t vp, uint16_t value)
{
    TouchPage page = touches_of_page(&dgus->touch, dgus->page);
    const TouchControl *best = dgus->touch.entry.control;
    if (best && touch_facts(best).vp != vp)
        best = NULL;
    int best_score = best ? INT32_MAX : -1;
    for (size_t i = 0; i < page.count; i++) {
        TouchFacts facts = touch_facts(&page.controls[i]);
        int score = rect_contains(touch_area(&page.controls[i]), dgus->touch.finger.at) +
                    2 * (!facts.has_value || (uint16_t)facts.value == value);
        if (facts.words > 0 && facts.vp == vp && score > best_score) {
            best = &page.controls[i];
            best_score = score;
        }
    }
    if (best) {
        Claim claim = claim_of_touch(dgus, best);
        buffer_append_text(text, " (");
        say_control(text, &claim);
        buffer_append_text(text, ")");
    }
    return best != NULL;
}

void narrate_write(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size)
{
    Buffer *text = trace_text(dgus->panel);
    if (!text)
        return;
    buffer_printf(text, "0x%04X <-%s", (unsigned)vp, size ? "" : " nothing");
    say_values(dgus, text, vp, bytes, size);
    if (panel_is(dgus->panel, MODELS_DGUS2) && vp == PAGE_SWITCH_VP && size == 4 && be16(bytes) == PAGE_SWITCH_KEY)
        buffer_printf(text, " (page switch, to page %u)", be16(bytes + 2));
    else
        say_users(dgus, text, run_of(vp, size), true);
}

void narrate_curves(Dgus *dgus, unsigned mask, const uint8_t *samples, size_t count)
{
    Buffer *text = trace_text(dgus->panel);
    if (!text)
        return;
    size_t channels = 0;
    for (unsigned rest = mask; rest != 0; rest &= rest - 1)
        channels++;
    for (size_t channel = 0, turn = 0; channel < CURVE_CHANNELS && turn < count; channel++) {
        if (!(mask >> channel & 1))
            continue;
        buffer_printf(text, "%scurve %zu <-", turn > 0 ? "; " : "", channel);
        for (size_t i = turn++, shown = 0; i < count && shown < MOST_WORDS_SHOWN; i += channels, shown++)
            buffer_printf(text, " %u", be16(samples + 2 * i));
        buffer_append_text(text, turn - 1 + MOST_WORDS_SHOWN * channels < count ? " ..." : "");
    }
    if (mask == 0 || count == 0)
        buffer_append_text(text, "append nothing to the curves");
}

void narrate_read(Dgus *dgus, uint32_t vp, size_t words)
{
    Buffer *text = trace_text(dgus->panel);
    if (!text)
        return;
    buffer_printf(text, "read %zu word%s at 0x%04X", words, words == 1 ? "" : "s", (unsigned)vp);
    say_users(dgus, text, run_of(vp, 2 * words), false);
}

void narrate_words_sent(Dgus *dgus, Buffer *text, uint32_t vp, const uint8_t *bytes, size_t words, bool is_upload)
{
    buffer_printf(text, "%s0x%04X =", is_upload ? "upload " : "", (unsigned)vp);
    say_values(dgus, text, vp, bytes, 2 * words);
    const Claim *claim = claim_starting(dgus, vp);
    bool is_of_touch = is_upload || (words == 1 && claim && claim->role == CLAIM_TOUCH);
    if (!is_of_touch || !say_uploader(dgus, text, vp, words > 0 ? be16(bytes) : 0))
        say_users(dgus, text, run_of(vp, 2 * words), false);
}
