#include "core/dgus/touch/locate.h"

#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"

enum { SEARCH_GRID = 8 };

// Whether a control serves a target. It may name the very point, or ask for a second look after the tap.
typedef struct Match {
    bool serves, has_point, again;
    Point at;
} Match;

static bool reaches(const Dgus *dgus, const TouchControl *control, Point at)
{
    return rect_contains(surface_bounds(&dgus->panel->screen.surface), at) && touch_hit(dgus, at) == control;
}

// The middle, unless an earlier control covers it.
static bool find_exposed_point(const Dgus *dgus, const TouchControl *control, Point *at)
{
    Rect area = rect_intersection(entry_area_on_screen(&dgus->touch.entry, control),
                                  surface_bounds(&dgus->panel->screen.surface));
    *at = rect_centre(area);
    for (int i = 0; !reaches(dgus, control, *at); i++) {
        if (i == SEARCH_GRID * SEARCH_GRID)
            return false;
        *at = (Point){interpolate(i % SEARCH_GRID, 0, SEARCH_GRID - 1, area.left, area.right - 1),
                      interpolate(i / SEARCH_GRID, 0, SEARCH_GRID - 1, area.top, area.bottom - 1)};
    }
    return true;
}

static bool is_key_for(const TouchControl *control, uint16_t code)
{
    return control->kind == &basic_touch && touch_key_code(control) == code;
}

static bool menu_offers(const Dgus *dgus, const TouchControl *menu, uint16_t value)
{
    TouchPage keys = touches_of_page(&dgus->touch, menu->kind->entry->keyboard(menu->record).page);
    for (size_t i = 0; i < keys.count; i++)
        if (is_key_for(&keys.controls[i], value))
            return true;
    return false;
}

static bool changes(const TouchControl *control, int32_t vp)
{
    TouchFacts facts = touch_facts(control);
    return facts.words > 0 && facts.vp == (uint32_t)vp;
}

static Match match_value(Dgus *dgus, const TouchControl *control, int32_t vp, int32_t value)
{
    const TouchControl *opener = dgus->touch.entry.control;
    if (opener)
        return (Match){.serves = opener->kind == &pop_up_menu_touch && changes(opener, vp) &&
                                 is_key_for(control, (uint16_t)value)};
    Match match = {0};
    TouchFacts facts = touch_facts(control);
    if (!changes(control, vp))
        return match;
    if (control->kind == &pop_up_menu_touch)
        match.serves = match.again = menu_offers(dgus, control, (uint16_t)value);
    else if (control->kind->aim)
        match.serves = match.has_point = control->kind->aim(dgus, control, value, &match.at);
    else
        match.serves = facts.has_value && (uint16_t)facts.value == (uint16_t)value;
    return match;
}

static Match match_key(const TouchControl *control, int32_t character)
{
    int32_t code = character == '\n'     ? KEY_CONFIRM
                   : character == '\b'   ? KEY_BACKSPACE
                   : character == '\x1B' ? KEY_CANCEL
                                         : character;
    return (Match){.serves = control->kind == &basic_touch && (uint8_t)touch_key_code(control) == code};
}

static Match match_target(Dgus *dgus, const TouchControl *control, DwinemuTarget target)
{
    switch (target.kind) {
    case DWINEMU_AT_VP:
        return (Match){.serves = changes(control, target.first)};
    case DWINEMU_AT_VP_VALUE:
        return match_value(dgus, control, target.first, target.second);
    case DWINEMU_AT_GOTO:
        return (Match){.serves = touch_next_page(control) == target.first && !entry_is_open(&dgus->touch.entry)};
    case DWINEMU_AT_KEY:
        return match_key(control, target.first);
    default:
        return (Match){0};
    }
}

static bool refuse(const Dgus *dgus, DwinemuTarget target, Error *error)
{
    const char *where = entry_is_open(&dgus->touch.entry) ? "the keyboard or menu that is open on page" : "page";
    switch (target.kind) {
    case DWINEMU_AT_VP:
        return FAIL(error, "nothing on %s %d changes 0x%04X", where, dgus->page, (unsigned)target.first);
    case DWINEMU_AT_VP_VALUE:
        return FAIL(error, "no one tap on %s %d sets 0x%04X to %d", where, dgus->page, (unsigned)target.first,
                    (int)target.second);
    case DWINEMU_AT_GOTO:
        return FAIL(error, "nothing on %s %d leads to page %d", where, dgus->page, (int)target.first);
    default:
        if (target.first == '\n')
            return FAIL(error, "the open keyboard has no confirm key");
        return FAIL(error, "the open keyboard has no key for character 0x%02X", (unsigned)target.first);
    }
}

// The usual tap, on top of any time that the control must be held; and long enough for a slow panel's cycle to see it.
static Time hold_for(const Dgus *dgus, const TouchControl *control, Time usual)
{
    return (control ? touch_facts(control).hold : 0) + (usual > dgus->cycle_time ? usual : dgus->cycle_time);
}

bool touch_locate(Dgus *dgus, DwinemuTarget target, DwinemuSpot *spot, Error *error)
{
    if (target.kind == DWINEMU_AT_POINT) {
        spot->hold = hold_for(dgus, touch_hit(dgus, (Point){spot->x, spot->y}), spot->hold);
        return true;
    }
    if (target.kind == DWINEMU_AT_KEY && !entry_is_open(&dgus->touch.entry))
        return FAIL(error, "no keyboard is open on page %d", dgus->page);
    TouchPage page = touches_in_reach(dgus);
    for (size_t i = 0; i < page.count; i++) {
        const TouchControl *control = &page.controls[i];
        Match match = match_target(dgus, control, target);
        if (match.serves &&
            ((match.has_point && reaches(dgus, control, match.at)) || find_exposed_point(dgus, control, &match.at))) {
            *spot = (DwinemuSpot){match.at.x, match.at.y, hold_for(dgus, control, spot->hold), match.again};
            return true;
        }
    }
    return refuse(dgus, target, error);
}
