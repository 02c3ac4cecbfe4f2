// Touch control 0x00: opens a keypad, and stores the number that is typed.
#include <string.h>

#include "core/dgus/dgus.h"
#include "core/dgus/touch/echo.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"

// Not the numbering of the display controls.
typedef enum EntryType { WORD, LONG, HIGH_BYTE, LOW_BYTE, QUAD, FLOAT32 } EntryType;

enum { KEYBOARD_MODULE = 0x0F, CHECKS_LIMITS = 0xFF, BORROWS_VARIABLE = 0x5A, MOST_DIGITS = 19 };

typedef struct NumberEntry {
    uint16_t vp;
    uint8_t type;
    size_t integer_digits, decimals;
    bool masked;
    bool has_limits;
    int64_t lowest, highest;
    bool borrows;
    uint16_t borrowed_vp, borrowed_value;
} NumberEntry;

static NumberEntry decode(const uint8_t *record)
{
    size_t decimals = min_size(record[0x15], MOST_DIGITS);
    // Limits such as 0 to 4000000000 only make sense unsigned.
    uint32_t lowest = be32(record + 0x32), highest = be32(record + 0x36);
    bool is_unsigned = (int32_t)highest < (int32_t)lowest;
    return (NumberEntry){
        .vp = be16(record + 0x11),
        .type = record[0x13],
        .integer_digits = min_size(record[0x14], MOST_DIGITS - decimals),
        .decimals = decimals,
        .masked = record[0x1F] == 0,
        .has_limits = record[0x31] == CHECKS_LIMITS,
        .lowest = is_unsigned ? (int64_t)lowest : (int32_t)lowest,
        .highest = is_unsigned ? (int64_t)highest : (int32_t)highest,
        .borrows = record[0x3A] == BORROWS_VARIABLE,
        .borrowed_vp = be16(record + 0x3B),
        .borrowed_value = be16(record + 0x3D),
    };
}

static Keyboard keyboard(const TouchControl *control)
{
    const uint8_t *record = control->record;
    return (Keyboard){
        .pasted = record[0x21] != 0,
        .is_module = record[0x21] == KEYBOARD_MODULE && control->model == MODEL_T5L,
        .page = be16(record + 0x22),
        .source = field_rect(record + 0x24),
        .at = field_point(record + 0x2C),
        .transparency = record[0x3F],
    };
}

static size_t words_of(uint8_t type)
{
    if (type == QUAD)
        return 4;
    return type == LONG || type == FLOAT32 ? 2 : 1;
}

static void describe(const TouchControl *control, TouchFacts *facts)
{
    facts->words = (uint32_t)words_of(decode(control->record).type);
}

// What has been typed so far.
typedef struct Typed {
    bool negative, has_point;
    size_t integer_digits, decimals;
    uint64_t digits;
} Typed;

static Typed parse(const Entry *entry)
{
    Typed typed = {0};
    for (size_t i = 0; i < entry->length; i++) {
        if (entry->text[i] == '-') {
            typed.negative = true;
        } else if (entry->text[i] == '.') {
            typed.has_point = true;
        } else {
            typed.digits = 10 * typed.digits + (entry->text[i] & 0x0FU);
            ++*(typed.has_point ? &typed.decimals : &typed.integer_digits);
        }
    }
    return typed;
}

static uint64_t power_of_ten(size_t exponent)
{
    uint64_t power = 1;
    while (exponent-- > 0)
        power *= 10;
    return power;
}

static uint32_t float_bits(int64_t scaled, size_t decimals)
{
    float value = (float)((double)scaled / (double)power_of_ten(decimals));
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static void store(Dgus *dgus, const TouchControl *control, const NumberEntry *number, int64_t scaled)
{
    if (number->type == HIGH_BYTE || number->type == LOW_BYTE) {
        touch_deliver_part(dgus, control, number->vp, number->type == HIGH_BYTE ? MODE_HIGH_BYTE : MODE_LOW_BYTE,
                           (uint8_t)scaled);
        return;
    }
    uint8_t bytes[8];
    size_t words = words_of(number->type);
    put_be(bytes, number->type == FLOAT32 ? float_bits(scaled, number->decimals) : (uint64_t)scaled, 2 * words);
    touch_deliver(dgus, control, number->vp, bytes, words);
}

// A number that is empty or out of range closes the keypad and changes nothing.
static void confirm(Dgus *dgus, const Entry *entry, const NumberEntry *number)
{
    Typed typed = parse(entry);
    uint64_t magnitude = typed.digits * power_of_ten(number->decimals - min_size(typed.decimals, number->decimals));
    int64_t scaled = (int64_t)(typed.negative ? 0 - magnitude : magnitude);
    bool in_range = !number->has_limits || (scaled >= number->lowest && scaled <= number->highest);
    const TouchControl *control = entry->control;
    // Closing first gives a borrowed variable back, which may be the very one that the number goes to.
    entry_cancel(dgus);
    if (typed.integer_digits + typed.decimals == 0)
        return;
    if (!in_range) {
        diagnose(dgus->panel, DIAGNOSTIC_ENTRY_REFUSED,
                 "the number typed for 0x%04X on page %d would be stored as %lld, outside its limits of %lld to %lld, "
                 "so nothing changes",
                 number->vp, control->page, (long long)scaled, (long long)number->lowest, (long long)number->highest);
        return;
    }
    store(dgus, control, number, scaled);
    touch_go_to_next_page(dgus, control);
}

static void toggle_sign(Entry *entry)
{
    if (entry->length > 0 && entry->text[0] == '-') {
        memmove(entry->text, entry->text + 1, --entry->length);
    } else {
        memmove(entry->text + 1, entry->text, entry->length++);
        entry->text[0] = '-';
    }
}

static bool accepts(const Entry *entry, const NumberEntry *number, uint8_t character)
{
    Typed typed = parse(entry);
    if (character == '.')
        return !typed.has_point && number->decimals > 0;
    bool has_room = typed.has_point ? typed.decimals < number->decimals : typed.integer_digits < number->integer_digits;
    return character >= '0' && character <= '9' && has_room;
}

static void key(Dgus *dgus, Entry *entry, uint16_t code)
{
    NumberEntry number = decode(entry->control->record);
    uint8_t character = (uint8_t)code;
    if (character == KEY_CONFIRM)
        confirm(dgus, entry, &number);
    else if (character == KEY_BACKSPACE || character == KEY_DELETE)
        entry->length -= entry->length > 0;
    else if (character == '-' && entry->length < sizeof entry->text)
        toggle_sign(entry);
    else if (accepts(entry, &number, character) && entry->length < sizeof entry->text)
        entry->text[entry->length++] = character;
}

static void opened(Dgus *dgus, Entry *entry)
{
    NumberEntry number = decode(entry->control->record);
    entry->displaced_word = vram_word(&dgus->ram, number.borrowed_vp);
    if (number.borrows)
        touch_store_part(dgus, number.borrowed_vp, MODE_WORD, number.borrowed_value);
}

static void closed(Dgus *dgus, Entry *entry)
{
    NumberEntry number = decode(entry->control->record);
    if (number.borrows)
        touch_store_part(dgus, number.borrowed_vp, MODE_WORD, entry->displaced_word);
}

static void draw_echo(Brush *brush, const Entry *entry)
{
    const uint8_t *record = entry->control->record;
    echo_digits(brush, entry, record + 0x16, decode(record).masked);
}

static const EntryKind keypad = {KEYS_OF_KEYPAD, keyboard, key, opened, closed, .draw_echo = draw_echo};

const TouchKind number_entry_touch = {0x00, "number entry", MODELS_DGUS, describe, .entry = &keypad};
