#include "core/dgus/touch/locate.h"

#include "assets/base/text.h"
#include "core/dgus/dgus.h"
#include "core/dgus/touch/gesture.h"
#include "core/dgus/touch/icon_slide.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/typing.h"

enum { SEARCH_GRID = 16 };

// The control that a tap at this point would work, be it a button on a sliding icon; or NULL.
static const TouchControl *worked_by_tap(const Dgus *dgus, Point at)
{
    const TouchControl *control = touch_hit(dgus, at);
    const TouchControl *button =
        control && control->kind == &icon_slide_touch ? icon_slide_button_at(dgus, control, at) : NULL;
    return button ? button : control;
}

static bool reaches(const Dgus *dgus, const TouchControl *control, Point at)
{
    return rect_contains(surface_bounds(&dgus->panel->screen.surface), at) && worked_by_tap(dgus, at) == control;
}

// The middle of its area, unless an earlier control covers that.
static bool find_exposed_point(const Dgus *dgus, const TouchControl *control, Rect area, Point *at)
{
    area = rect_intersection(area, surface_bounds(&dgus->panel->screen.surface));
    *at = rect_centre(area);
    for (int i = 0; !reaches(dgus, control, *at); i++) {
        if (i == SEARCH_GRID * SEARCH_GRID || rect_is_empty(area))
            return false;
        *at = (Point){interpolate(i % SEARCH_GRID, 0, SEARCH_GRID - 1, area.left, area.right - 1),
                      interpolate(i / SEARCH_GRID, 0, SEARCH_GRID - 1, area.top, area.bottom - 1)};
    }
    return true;
}

static bool changes(const TouchControl *control, int32_t vp)
{
    TouchFacts facts = touch_facts(control);
    return facts.words > 0 && facts.vp == (uint32_t)vp;
}

static bool always_stores(const TouchControl *control, int32_t value)
{
    TouchFacts facts = touch_facts(control);
    return facts.has_value && (uint16_t)facts.value == (uint16_t)value;
}

static bool is_choice_of(const Dgus *dgus, const TouchControl *menu, const TouchControl *key, int32_t value)
{
    if (touch_record_is_function(key->record))
        return entry_uses(dgus, menu, key) && changes(key, touch_vp(menu)) && always_stores(key, value);
    return touch_key_code(key) == value && value != KEY_CLOSE_MENU;
}

static bool menu_offers(const Dgus *dgus, const TouchControl *menu, int32_t value)
{
    TouchPage keys = touches_of_page(&dgus->touch, menu->kind->entry->keyboard(menu).page);
    for (size_t i = 0; i < keys.count; i++)
        if (is_choice_of(dgus, menu, &keys.controls[i], value))
            return true;
    return false;
}

// Whether the control is of the sort that the target asks for. For DWINEMU_AT_KEY, `first` is what the key must mean.
static bool serves(const Dgus *dgus, const TouchControl *control, DwinemuTarget target)
{
    const Entry *entry = &dgus->touch.entry;
    if (target.kind == DWINEMU_AT_KEY)
        return entry_meaning(entry, entry->shift, touch_key_code(control)) == target.first;
    if (entry_is_open(entry))
        return target.kind == DWINEMU_AT_VP_VALUE && entry->control->kind == &pop_up_menu_touch &&
               changes(entry->control, target.first) && is_choice_of(dgus, entry->control, control, target.second);
    if (target.kind == DWINEMU_AT_GOTO)
        return touch_next_page(control) == target.first;
    return changes(control, target.first);
}

// A menu takes two taps: this one opens it.
static bool aim_at_value(const Dgus *dgus, const TouchControl *control, int32_t value, Point *at, bool *again)
{
    *again = control->kind == &pop_up_menu_touch;
    if (*again)
        return menu_offers(dgus, control, value);
    if (control->kind->aim)
        return control->kind->aim(dgus, control, value, at) && reaches(dgus, control, *at);
    return always_stores(control, value);
}

static bool try_control(const Dgus *dgus, const TouchControl *control, Rect area, DwinemuTarget target,
                        DwinemuSpot *spot)
{
    Point at;
    bool again = false;
    if (!serves(dgus, control, target) || !find_exposed_point(dgus, control, area, &at))
        return false;
    if (target.kind == DWINEMU_AT_VP_VALUE && !entry_is_open(&dgus->touch.entry) &&
        !aim_at_value(dgus, control, target.second, &at, &again))
        return false;
    *spot = (DwinemuSpot){at.x, at.y, spot->hold, again};
    return true;
}

static bool try_icon_buttons(const Dgus *dgus, const TouchControl *slide, DwinemuTarget target, DwinemuSpot *spot)
{
    TouchPage buttons = icon_slide_buttons(dgus, slide);
    Point corner = icon_slide_corner(dgus, slide);
    for (size_t i = 0; i < buttons.count; i++) {
        Rect area = rect_shifted(touch_area(&buttons.controls[i]), corner.x, corner.y);
        if (try_control(dgus, &buttons.controls[i], rect_intersection(area, touch_area(slide)), target, spot))
            return true;
    }
    return false;
}

static bool find_control(const Dgus *dgus, DwinemuTarget target, DwinemuSpot *spot)
{
    TouchPage page = touches_in_reach(dgus);
    for (size_t i = 0; i < page.count; i++) {
        const TouchControl *control = &page.controls[i];
        if (try_control(dgus, control, entry_area_on_screen(&dgus->touch.entry, control), target, spot) ||
            (control->kind == &icon_slide_touch && try_icon_buttons(dgus, control, target, spot)))
            return true;
    }
    return false;
}

static bool refuse_character(uint32_t character, Error *error)
{
    if (character == '\n')
        return FAIL(error, "the open keyboard has no confirm key");
    Buffer text = {0};
    if (character >= ' ' && character != 0x7F && character < DWINEMU_RAW_BYTE)
        utf8_append(&text, character);
    else
        buffer_printf(&text, "\\x%02X", (unsigned)character & 0xFF);
    error_set(error, "the open keyboard has no key for \"%s\"", buffer_text(&text));
    buffer_free(&text);
    return false;
}

static bool find_key(Dgus *dgus, uint32_t character, DwinemuSpot *spot, Error *error)
{
    if (!entry_is_open(&dgus->touch.entry))
        return FAIL(error, "no keyboard is open on page %d", dgus->page);
    Stroke stroke;
    if (!typing_next_stroke(dgus, character, &stroke))
        return refuse_character(character, error);
    *spot = (DwinemuSpot){stroke.at.x, stroke.at.y, .hold = spot->hold};
    if (stroke.key != KEY_NONE && !find_control(dgus, (DwinemuTarget){DWINEMU_AT_KEY, .first = stroke.key}, spot))
        return refuse_character(character, error);
    spot->again = !stroke.is_last;
    return true;
}

// What a user who asked for the impossible may have meant.
static const char *advice(const Dgus *dgus, DwinemuTarget target)
{
    TouchPage page = touches_in_reach(dgus);
    for (size_t i = 0; i < page.count && !entry_is_open(&dgus->touch.entry); i++) {
        const TouchControl *control = &page.controls[i];
        if (target.kind == DWINEMU_AT_GOTO && page_swipe_leads_to(control, target.first))
            return "; a swipe does: press, move and release";
        if (serves(dgus, control, target) && control->disabled)
            return "; the control for it is disabled";
        if (serves(dgus, control, target) && control->kind->entry && control->kind->entry->keys != KEYS_OF_MENU)
            return "; it has a keyboard: tap it with no value, then type";
    }
    return "";
}

static bool refuse(const Dgus *dgus, DwinemuTarget target, Error *error)
{
    const char *where = entry_is_open(&dgus->touch.entry) ? "the keyboard or menu that is open on page" : "page";
    if (target.kind == DWINEMU_AT_GOTO)
        error_set(error, "no tap on %s %d leads to page %d%s", where, dgus->page, (int)target.first,
                  advice(dgus, target));
    else if (target.kind == DWINEMU_AT_VP_VALUE)
        error_set(error, "no one tap on %s %d sets 0x%04X to %d%s", where, dgus->page, (unsigned)target.first,
                  (int)target.second, advice(dgus, target));
    else
        error_set(error, "nothing on %s %d changes 0x%04X%s", where, dgus->page, (unsigned)target.first,
                  advice(dgus, target));
    return false;
}

// The usual tap, on top of any time that the control must be held; and long enough for a slow panel's cycle to see it.
static Time hold_for(const Dgus *dgus, const TouchControl *control, Time usual)
{
    return (control ? touch_facts(control).hold : 0) + (usual > dgus->cycle_time ? usual : dgus->cycle_time);
}

bool touch_locate(Dgus *dgus, DwinemuTarget target, DwinemuSpot *spot, Error *error)
{
    if (target.kind == DWINEMU_AT_KEY && !find_key(dgus, (uint32_t)target.first, spot, error))
        return false;
    if (target.kind != DWINEMU_AT_KEY && target.kind != DWINEMU_AT_POINT && !find_control(dgus, target, spot))
        return refuse(dgus, target, error);
    spot->hold = hold_for(dgus, worked_by_tap(dgus, (Point){spot->x, spot->y}), spot->hold);
    return true;
}
