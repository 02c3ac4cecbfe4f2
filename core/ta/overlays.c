// What the panel shows by itself: the cursor, the clock, a wipe, video, the calibration screen. With their commands.
#include <stdio.h>
#include <string.h>

#include "core/ta/machine.h"
#include "render/shapes.h"

// The cursor inverts what is under it for this long, and then leaves it alone for as long.
#define CURSOR_PHASE MILLISECONDS(500)

#define TRANSITION_TIME MILLISECONDS(500)
#define TRANSITION_STEP MILLISECONDS(20)

enum { LARGEST_CURSOR = 0x1F, CROSS_ARM = 10, NOTICE_SIZE = 3, NO_SIGNAL_COLOUR = 0x0000FF };

static void draw_ascii(Ta *ta, Canvas *canvas, Font font, Colour colour, Point at, Alignment alignment,
                       const char *text)
{
    TextStyle style = text_style(font, colour);
    draw_text(ta->drawn.panel, canvas, &style, at, 0, alignment, (const uint8_t *)text, strlen(text));
}

static void draw_notice(Ta *ta, Canvas *canvas, Colour background, const char *text)
{
    Font font = {.library = FONT_BUILT_IN, .cell = ta_cell(NOTICE_SIZE)};
    Point centre = rect_centre(canvas->clip);
    fill_rect(canvas, canvas->clip, PEN(background));
    draw_ascii(ta, canvas, font, COLOUR_WHITE, (Point){centre.x, centre.y - font.cell.height / 2}, ALIGN_CENTRE, text);
}

static void draw_calibration(Ta *ta, Canvas *canvas)
{
    Point at = ta_calibration_point(ta);
    draw_notice(ta, canvas, COLOUR_BLACK, "Touch the cross");
    draw_line(canvas, (Point){at.x - CROSS_ARM, at.y}, (Point){at.x + CROSS_ARM, at.y}, PEN(COLOUR_WHITE));
    draw_line(canvas, (Point){at.x, at.y - CROSS_ARM}, (Point){at.x, at.y + CROSS_ARM}, PEN(COLOUR_WHITE));
}

static void draw_clock(Ta *ta, Canvas *canvas, const ClockOverlay *clock)
{
    DateTime now = rtc_read(ta->drawn.panel);
    char text[80];
    snprintf(text, sizeof text, "%04d-%02d-%02d %02d:%02d:%02d", now.year, now.month, now.day, now.hour, now.minute,
             now.second);
    draw_ascii(ta, canvas, ta_font(ta, 0, ta_cell(clock->size)), colour_from_565(clock->colour), clock->at, ALIGN_LEFT,
               clock->has_date ? text : strchr(text, ' ') + 1);
}

// The guide does not say which mode is which. Here the new picture grows from an edge, a corner or the centre.
static Rect revealed_area(const Transition *transition, Time remaining)
{
    // How much each side has still to move, in halves: left, top, right, bottom.
    static const uint8_t halves[TRANSITION_MODES][4] = {{0, 0, 2, 0}, {2, 0, 0, 0}, {0, 0, 0, 2},
                                                        {0, 2, 0, 0}, {0, 0, 2, 2}, {2, 0, 0, 2},
                                                        {0, 2, 2, 0}, {2, 2, 0, 0}, {1, 1, 1, 1}};
    const uint8_t *side = halves[transition->mode];
    Rect whole = surface_bounds(&transition->old);
    Time steps = ((remaining < TRANSITION_TIME ? remaining : TRANSITION_TIME) + TRANSITION_STEP - 1) / TRANSITION_STEP;
    int dx = (int)((Time)whole.right * steps * TRANSITION_STEP / TRANSITION_TIME);
    int dy = (int)((Time)whole.bottom * steps * TRANSITION_STEP / TRANSITION_TIME);
    return (Rect){dx * side[0] / 2, dy * side[1] / 2, whole.right - dx * side[2] / 2, whole.bottom - dy * side[3] / 2};
}

static void draw_transition(Ta *ta, Canvas *canvas, const Transition *transition)
{
    Rect revealed = revealed_area(transition, transition->ends_at - panel_now(ta->drawn.panel));
    blit(canvas, (Point){0, 0}, &transition->old, canvas->clip, BLEND_COPY);
    copy_screen(canvas, rect_corner(revealed), &ta->display.front, revealed);
}

void ta_overlays_draw(Ta *ta, Canvas *canvas)
{
    const Overlays *overlays = &ta->display.overlays;
    Time now = panel_now(ta->drawn.panel);
    if (now < overlays->transition.ends_at)
        draw_transition(ta, canvas, &overlays->transition);
    if (overlays->clock.is_on)
        draw_clock(ta, canvas, &overlays->clock);
    if ((now - overlays->cursor.shown_at) / CURSOR_PHASE % 2 == 0)
        fill_rect(canvas, overlays->cursor.area, INVERTING);
    fill_rect(canvas, ta_entry_lit_key(ta), INVERTING);
    if (overlays->shows_video)
        draw_notice(ta, canvas, NO_SIGNAL_COLOUR, "No signal");
    if (ta->touch.crosses_left > 0)
        draw_calibration(ta, canvas);
}

Time ta_overlays_next_change(const Ta *ta)
{
    const Overlays *overlays = &ta->display.overlays;
    Time now = panel_now(ta->drawn.panel);
    Time next = overlays->clock.is_on ? rtc_next_tick(ta->drawn.panel) : NEVER;
    if (!rect_is_empty(overlays->cursor.area))
        next = earlier(next, now + CURSOR_PHASE - (now - overlays->cursor.shown_at) % CURSOR_PHASE);
    if (now < overlays->transition.ends_at)
        next = earlier(next, now + 1 + (overlays->transition.ends_at - now - 1) % TRANSITION_STEP);
    return next;
}

void ta_overlays_begin_transition(Ta *ta, int mode)
{
    Transition *transition = &ta->display.overlays.transition;
    surface_destroy(&transition->old);
    *transition = (Transition){ta_display_scan(&ta->display), mode, panel_now(ta->drawn.panel) + TRANSITION_TIME};
    drawn_spend(&ta->drawn, TRANSITION_TIME);
    ta_display_overlays_changed(ta);
}

void ta_overlays_clear(Overlays *overlays)
{
    surface_destroy(&overlays->transition.old);
    *overlays = (Overlays){.timer = overlays->timer};
}

void ta_overlays_sync(Overlays *overlays, Archive *archive)
{
    archive_rect(archive, "cursor", &overlays->cursor.area);
    archive_u64(archive, "cursor shown at", &overlays->cursor.shown_at);
    archive_bool(archive, "video", &overlays->shows_video);
    archive_enter(archive, "clock");
    archive_bool(archive, "on", &overlays->clock.is_on);
    archive_bool(archive, "has date", &overlays->clock.has_date);
    archive_int(archive, "size", &overlays->clock.size, 0, SMALL_CELLS - 1);
    archive_u16(archive, "colour", &overlays->clock.colour);
    archive_point(archive, "at", &overlays->clock.at);
    archive_leave(archive);
    archive_enter(archive, "transition");
    surface_sync(&overlays->transition.old, archive, "old");
    archive_int(archive, "mode", &overlays->transition.mode, 0, TRANSITION_MODES - 1);
    archive_u64(archive, "ends at", &overlays->transition.ends_at);
    archive_leave(archive);
}

static void place_cursor(Ta *ta, Rect area)
{
    ta->display.overlays.cursor = (Cursor){area, panel_now(ta->drawn.panel)};
    ta_display_overlays_changed(ta);
}

static void hide_cursor(Drawn *drawn, Operands *in)
{
    (void)in;
    place_cursor(ta_of(drawn), (Rect){0});
}

static void set_cursor(Drawn *drawn, Operands *in)
{
    if (!take_number(in)) {
        hide_cursor(drawn, in);
        return;
    }
    Point at = take_point(in);
    int width = take_number(in);
    int height = take_number(in);
    drawn_in_range(drawn, "width", width, 1, LARGEST_CURSOR);
    drawn_in_range(drawn, "height", height, 1, LARGEST_CURSOR);
    place_cursor(ta_of(drawn), rect_at(at, width, height));
}

static void switch_video(Drawn *drawn, Operands *in)
{
    bool shows_video = take_number(in);
    if (shows_video)
        drawn_complain(drawn, DIAGNOSTIC_NOT_EMULATED, "there is no video source, so the screen says \"No signal\"");
    ta_of(drawn)->display.overlays.shows_video = shows_video;
    ta_display_overlays_changed(ta_of(drawn));
}

static void refresh_now(Drawn *drawn, Operands *in)
{
    (void)in;
    ta_display_refresh(ta_of(drawn));
}

const Opcode ta_display_opcodes[] = {
    {0x44, "cursor", "%b{off|on} at %p, %bx%b", MODEL_TA, set_cursor},
    {0x44, "cursor", "<00>off", MODEL_TA, hide_cursor},
    {0x7A, "video switch", "%b{off|on}, %b{PAL|NTSC} from %b{CVBS|S-Video}", MODEL_TA, switch_video},
    {0x7A, "video switch", "%b{off|on}, player key %x", MODEL_TA, switch_video},
    {0xD0, "refresh", "", MODEL_TA, refresh_now},
    {0},
};
