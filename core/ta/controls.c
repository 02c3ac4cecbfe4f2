// Buttons and keys as a test sees them: listing them, and finding where to tap.
#include "core/json.h"
#include "core/ta/machine.h"

static void put_action(json_t *control, int next, int code)
{
    if (next != NO_NUMBER)
        json_put_int(control, "goto", next);
    if (code != NO_NUMBER)
        json_put_int(control, "key", code);
}

void ta_describe_controls(Panel *panel, int page, json_t *controls)
{
    Ta *ta = panel->machine;
    bool is_enabled = ta->settings.para1 & PARA1_TOUCH_FILE;
    for (Button button = {0}; ta_button_next(ta, page, &button); button.index++) {
        json_t *control = json_pack("{ss si ss}", "role", "touch", "index", button.index, "kind", "button");
        json_put_area(control, button.area);
        put_action(control, button.next, button.code);
        json_put_bool(control, "enabled", is_enabled);
        json_array_append_new(controls, control);
    }
    KeyAction action;
    for (int index = 0; ta_key_action_read(ta, index, &action); index++) {
        if (action.page != page)
            continue;
        json_t *control =
            json_pack("{ss si ss si}", "role", "keypad", "index", index, "kind", "key", "code", action.key);
        json_put_area(control, (Rect){0});
        put_action(control, action.next, action.code);
        json_put_bool(control, "enabled", is_enabled);
        json_array_append_new(controls, control);
    }
}

static bool aim_at(DwinemuSpot *spot, Point at)
{
    spot->x = at.x;
    spot->y = at.y;
    return true;
}

// Earlier buttons may cover the middle of this one, so a grid of its points is tried, the middle first.
static bool aim_at_button(Ta *ta, const Button *button, DwinemuSpot *spot)
{
    static const int eighths[] = {4, 2, 6, 0, 8};
    Rect area = rect_intersection(button->area, ta->drawn.canvas.clip);
    for (size_t i = 0; i < COUNT_OF(eighths) * COUNT_OF(eighths) && !rect_is_empty(area); i++) {
        Point at = {area.left + (rect_width(area) - 1) * eighths[i % COUNT_OF(eighths)] / 8,
                    area.top + (rect_height(area) - 1) * eighths[i / COUNT_OF(eighths)] / 8};
        Button hit;
        if (ta_button_at(ta, button->page, at, &hit) && hit.index == button->index)
            return aim_at(spot, at);
    }
    return false;
}

static bool locate_goto(Ta *ta, int page, DwinemuSpot *spot, Error *error)
{
    if (!(ta->settings.para1 & PARA1_TOUCH_FILE))
        return FAIL(error, "the panel is set to send coordinates, so it has no buttons");
    for (Button button = {0}; ta_button_next(ta, ta->drawn.picture, &button); button.index++)
        if (button.next == page && aim_at_button(ta, &button, spot))
            return true;
    return FAIL(error, "no button of page %d leads to page %d", ta->drawn.picture, page);
}

static bool find_key(Ta *ta, int character, DwinemuSpot *spot)
{
    for (Button button = {0}; ta_button_next(ta, ta->entry.page, &button); button.index++)
        if (ta_entry_character(&ta->entry, button.code) == character && aim_at_button(ta, &button, spot))
            return true;
    return false;
}

// A key that must be tapped before the wanted one can be.
static bool find_earlier_key(Ta *ta, int character, DwinemuSpot *spot)
{
    spot->again = true;
    return find_key(ta, character, spot);
}

static bool find_confirmation(Ta *ta, DwinemuSpot *spot)
{
    if (ta->entry.spelled > 0)
        return find_earlier_key(ta, KEY_ENTER, spot);
    return (ta->entry.kind == ENTRY_ASCII && find_key(ta, KEY_ENTER, spot)) || find_key(ta, KEY_RETURN, spot);
}

static bool find_ascii(Ta *ta, int character, DwinemuSpot *spot)
{
    if (is_letter(character) && ta->entry.spelled == PINYIN_MAX_LETTERS)
        return find_earlier_key(ta, KEY_ENTER, spot);
    return find_key(ta, character, spot) ||
           (is_letter(character) && find_key(ta, character ^ 0x20, spot) && find_earlier_key(ta, KEY_CAPS, spot));
}

static bool is_start_of(const Entry *entry, const PinyinPlace *place)
{
    for (size_t i = 0; i < entry->spelled; i++)
        if ((entry->spelling[i] | 0x20) != place->letters[i])
            return false;
    return true;
}

// Spells the character, turns to its page of the list, and picks it.
static bool find_hanzi(Ta *ta, uint16_t code, DwinemuSpot *spot)
{
    const Entry *entry = &ta->entry;
    PinyinPlace place;
    if (!pinyin_find(NULL, code, &place))
        return false;
    if (!is_start_of(entry, &place))
        return find_earlier_key(ta, KEY_ENTER, spot);
    if (entry->spelled < place.length) {
        int letter = place.letters[entry->spelled];
        return find_earlier_key(ta, letter, spot) || find_earlier_key(ta, letter ^ 0x20, spot);
    }
    int page = (int)(place.rank / CANDIDATES_SHOWN);
    if (page != entry->list_page)
        return find_earlier_key(ta, page < entry->list_page ? KEY_PAGE_UP : KEY_PAGE_DOWN, spot);
    return aim_at(spot, rect_centre(ta_entry_candidate_area(entry, (int)(place.rank % CANDIDATES_SHOWN))));
}

static bool find_character(Ta *ta, uint32_t character, DwinemuSpot *spot)
{
    if (character < 0x80)
        return character == '\b' ? find_key(ta, KEY_BACKSPACE, spot) : find_ascii(ta, (int)character, spot);
    Buffer code = {0};
    bool found = ta->entry.kind == ENTRY_CHINESE &&
                 charsets_encode(&ta->drawn.panel->fonts.charsets, ENCODING_GBK, character, &code) && !code.failed &&
                 find_hanzi(ta, be16(code.data), spot);
    buffer_free(&code);
    return found;
}

static bool locate_key(Ta *ta, uint32_t character, DwinemuSpot *spot, Error *error)
{
    if (ta->entry.kind == ENTRY_CLOSED)
        return FAIL(error, "no keyboard is open; the host opens one with 0x7C01 or 0x7C02");
    if (character == '\n')
        return find_confirmation(ta, spot) || FAIL(error, "page %d has no key that ends the entry", ta->entry.page);
    if (find_character(ta, character, spot))
        return true;
    return character >= ' ' && character <= '~'
               ? FAIL(error, "page %d has no key for \"%c\"", ta->entry.page, (char)character)
               : FAIL(error, "the keys of page %d cannot type U+%04X", ta->entry.page, (unsigned)character);
}

bool ta_locate(Panel *panel, DwinemuTarget target, DwinemuSpot *spot, Error *error)
{
    Ta *ta = panel->machine;
    // A tap is one press: the finger lifts just before the first repeat.
    if (spot->hold >= ta->settings.touch_interval)
        spot->hold = ta->settings.touch_interval - MICROSECONDS(1);
    switch (target.kind) {
    case DWINEMU_AT_POINT:
        return true;
    case DWINEMU_AT_GOTO:
        return locate_goto(ta, target.first, spot, error);
    case DWINEMU_AT_KEY:
        return locate_key(ta, (uint32_t)target.first, spot, error);
    default:
        return FAIL(error, "a %s panel has no variables; tap by coordinates, or by goto=", panel->model->name);
    }
}
