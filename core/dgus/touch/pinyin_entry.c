// Touch control 0x06, in its GBK form. Letters spell a syllable, and a tap on one of its candidates enters that.
// The letters go in as they are on a tap on the spelling, or before any other character.
#include <string.h>

#include "core/dgus/dgus.h"
#include "core/dgus/touch/echo.h"
#include "core/dgus/touch/editor.h"
#include "core/dgus/touch/kinds.h"

enum { BY_PINYIN = 2, BY_ZHUYIN = 3, REPORTS_STATUS = 0xAA, REPORTS_NO_STATUS = 0xFF, MOST_CANDIDATES_SHOWN = 8 };

// Where the spelling and its candidates show.
typedef struct Prompt {
    Point spelling, candidates;
    int size, gap;
    size_t room; // for candidates
} Prompt;

static bool recognises(const TouchControl *control)
{
    const uint8_t *record = control->record;
    if (touch_is_dgus1(control))
        return record[0x1F] == REPORTS_STATUS || record[0x1F] == REPORTS_NO_STATUS;
    return record[0x3F] == BY_PINYIN || record[0x3F] == BY_ZHUYIN;
}

static Keyboard keyboard(const TouchControl *control)
{
    const uint8_t *record = control->record;
    return (Keyboard){
        .pasted = record[0x2F] != 0,
        .page = be16(record + 0x31),
        .source = field_rect(record + 0x33),
        .at = field_point(record + 0x3B),
    };
}

static Prompt prompt_of(const Panel *panel, const Entry *entry)
{
    const uint8_t *record = entry->control->record;
    Point at = field_point(record + 0x29);
    int size = max_int(record[0x18], 1), gap = record[0x2D];
    Point candidates = record[0x1E] ? (Point){at.x + 3 * size + gap, at.y} : (Point){at.x, at.y + size + gap};
    int on_screen = (panel->screen.surface.width - candidates.x + gap) / (size + gap);
    return (Prompt){at, candidates, size, gap, (size_t)clamp_int(on_screen, 1, MOST_CANDIDATES_SHOWN)};
}

static Rect spelling_area(const Prompt *prompt, const Spelling *spelling)
{
    return rect_at(prompt->spelling, (int)spelling->length * prompt->size / 2, prompt->size);
}

static Rect candidate_area(const Prompt *prompt, size_t place)
{
    Rect first = rect_at(prompt->candidates, prompt->size, prompt->size);
    return rect_shifted(first, (int)place * (prompt->size + prompt->gap), 0);
}

// Those from the first that shows on, as GBK text to free.
static Buffer candidates_of(Panel *panel, const Spelling *spelling)
{
    Source dictionary = storage_library(panel, PINYIN_FILE_ID);
    Buffer candidates = {0};
    pinyin_look_up(&dictionary, spelling->letters, spelling->length, HANZI_GBK, &candidates);
    buffer_drop_front(&candidates, min_size(2 * spelling->first_candidate, candidates.size));
    return candidates;
}

static Editor editor_for(const Entry *entry)
{
    return editor_of(entry->control, ENCODING_GBK, REPORTS_STATUS);
}

static void opened(Dgus *dgus, Entry *entry)
{
    if (entry->control->record[0x3F] == BY_ZHUYIN)
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "the text entry on page %d spells in zhuyin, whose key codes are not known; its keys spell pinyin",
                 entry->control->page);
    Editor editor = editor_for(entry);
    editor_open(dgus, entry, &editor);
}

static void enter_letters(Entry *entry)
{
    Editor editor = editor_for(entry);
    for (size_t i = 0; i < entry->spelling.length; i++)
        editor_insert(entry, &editor, &entry->spelling.letters[i], 1);
    entry->spelling = (Spelling){0};
}

static void spell(Entry *entry, uint8_t letter)
{
    Spelling *spelling = &entry->spelling;
    if (spelling->length == sizeof spelling->letters)
        enter_letters(entry);
    spelling->letters[spelling->length++] = letter;
    spelling->first_candidate = 0;
}

static void turn_candidates(Panel *panel, Entry *entry, bool forwards)
{
    Spelling *spelling = &entry->spelling;
    size_t room = prompt_of(panel, entry).room;
    Buffer candidates = candidates_of(panel, spelling);
    if (!forwards)
        spelling->first_candidate -= min_size(room, spelling->first_candidate);
    else if (candidates.size / 2 > room)
        spelling->first_candidate += room;
    buffer_free(&candidates);
}

static bool is_letter(unsigned key)
{
    return (key >= 'a' && key <= 'z') || (key >= 'A' && key <= 'Z');
}

static void key(Dgus *dgus, Entry *entry, uint16_t code)
{
    Spelling *spelling = &entry->spelling;
    if (is_letter(code) && !entry->shift.caps) {
        spell(entry, (uint8_t)code);
    } else if (spelling->length > 0 && code == KEY_BACKSPACE) {
        spelling->length--;
        spelling->first_candidate = 0;
    } else if (spelling->length > 0 && (code == KEY_LEFT || code == KEY_RIGHT)) {
        turn_candidates(dgus->panel, entry, code == KEY_RIGHT);
    } else {
        Editor editor = editor_for(entry);
        enter_letters(entry);
        editor_key(dgus, entry, &editor, code);
    }
}

static bool press_echo(Dgus *dgus, Entry *entry, Point at)
{
    Prompt prompt = prompt_of(dgus->panel, entry);
    if (rect_contains(spelling_area(&prompt, &entry->spelling), at)) {
        enter_letters(entry);
        return true;
    }
    Buffer candidates = candidates_of(dgus->panel, &entry->spelling);
    size_t shown = min_size(candidates.size / 2, prompt.room), place = 0;
    while (place < shown && !rect_contains(candidate_area(&prompt, place), at))
        place++;
    if (place < shown) {
        Editor editor = editor_for(entry);
        editor_insert(entry, &editor, candidates.data + 2 * place, 2);
        entry->spelling = (Spelling){0};
    }
    buffer_free(&candidates);
    return place < shown;
}

static void draw_prompt(Brush *brush, const Entry *entry)
{
    const uint8_t *record = entry->control->record;
    Prompt prompt = prompt_of(brush->panel, entry);
    TextStyle style = echo_style(brush->panel, ENCODING_GBK, record[0x16], (Size){prompt.size, prompt.size},
                                 field_colour(record + 0x1C));
    draw_text(brush->panel, &brush->canvas, &style, prompt.spelling, 0, ALIGN_LEFT, entry->spelling.letters,
              entry->spelling.length);
    Buffer candidates = candidates_of(brush->panel, &entry->spelling);
    style.gap = prompt.gap;
    style.own_widths = false;
    draw_text(brush->panel, &brush->canvas, &style, prompt.candidates, 0, ALIGN_LEFT, candidates.data,
              min_size(candidates.size, 2 * prompt.room));
    buffer_free(&candidates);
}

static void draw_echo(Brush *brush, const Entry *entry)
{
    const uint8_t *record = entry->control->record;
    Size cell = {record[0x17], record[0x17]};
    EchoBox box = {
        .area = field_rect(record + 0x21),
        .style = echo_style(brush->panel, ENCODING_GBK, record[0x15], cell, field_colour(record + 0x1A)),
        .cursor_colour = record[0x19],
    };
    echo_text(brush, entry, &box);
    draw_prompt(brush, entry);
}

static bool find_place(Panel *panel, uint32_t character, PinyinPlace *place)
{
    Source dictionary = storage_library(panel, PINYIN_FILE_ID);
    Buffer code = {0};
    bool found = charsets_encode(&panel->fonts.charsets, ENCODING_GBK, character, &code) && code.size == 2 &&
                 pinyin_find(&dictionary, be16(code.data), place);
    buffer_free(&code);
    return found;
}

static bool next_stroke(Dgus *dgus, const Entry *entry, uint32_t character, Stroke *stroke)
{
    PinyinPlace place;
    if (!find_place(dgus->panel, character, &place))
        return false;
    const Spelling *spelling = &entry->spelling;
    Prompt prompt = prompt_of(dgus->panel, entry);
    if (spelling->length > place.length || memcmp(spelling->letters, place.letters, spelling->length) != 0)
        *stroke = (Stroke){KEY_NONE, .at = rect_centre(spelling_area(&prompt, spelling))};
    else if (spelling->length < place.length)
        *stroke = (Stroke){.key = entry->shift.caps ? KEY_CAPS_LOCK : place.letters[spelling->length]};
    else if (place.rank < spelling->first_candidate || place.rank >= spelling->first_candidate + prompt.room)
        *stroke = (Stroke){.key = place.rank < spelling->first_candidate ? KEY_LEFT : KEY_RIGHT};
    else
        *stroke =
            (Stroke){KEY_NONE, rect_centre(candidate_area(&prompt, place.rank - spelling->first_candidate)), true};
    return true;
}

static const EntryKind pinyin = {
    .keys = KEYS_OF_KEYBOARD,
    .keyboard = keyboard,
    .key = key,
    .opened = opened,
    .draw_echo = draw_echo,
    .press_echo = press_echo,
    .next_stroke = next_stroke,
};

const TouchKind pinyin_entry_touch = {
    .code = 0x06,
    .name = "pinyin text entry",
    .models = MODELS_DGUS,
    .describe = editor_describe,
    .recognises = recognises,
    .entry = &pinyin,
};
