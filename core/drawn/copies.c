#include "core/drawn/copies.h"

// No pixel has this value.
#define UNPAINTED ((Colour)0xFF000000)

// A character's cell is tested at this many points across, and as many down.
enum { PROBES = 3 };

static void copy_strings(TextMap *to, const TextMap *from, Point offset, Rect clip)
{
    for (size_t i = 0; i < from->count; i++)
        text_map_add(to, from->runs[i].cells, from->runs[i].count, offset, clip);
}

// After cells have been hidden or moved in place.
static void record_afresh(TextMap *texts, Rect clip)
{
    TextMap edited = *texts;
    *texts = (TextMap){0};
    copy_strings(texts, &edited, (Point){0, 0}, clip);
    text_map_clear(&edited);
}

static void paint(Canvas *canvas, const Cutout *cutout)
{
    if (cutout->is_turned)
        blit_rotated(canvas, cutout->at, cutout->source, cutout->part, cutout->pivot, cutout->half_degrees,
                     cutout->blend);
    else
        blit(canvas, cutout->at, cutout->source, cutout->part, cutout->blend);
}

static bool paints_at(const Cutout *cutout, Point point)
{
    Colour pixel = UNPAINTED;
    Surface dot = {&pixel, 1, 1};
    Canvas canvas = canvas_on(&dot, NULL);
    canvas.origin = (Point){-point.x, -point.y};
    paint(&canvas, cutout);
    return pixel != UNPAINTED;
}

static bool covers(const Cutout *cutout, Rect cell)
{
    for (int i = 0; i < PROBES * PROBES; i++)
        if (!paints_at(cutout, (Point){cell.left + rect_width(cell) * (2 * (i % PROBES) + 1) / (2 * PROBES),
                                       cell.top + rect_height(cell) * (2 * (i / PROBES) + 1) / (2 * PROBES)}))
            return false;
    return true;
}

// Returns whether it hid any.
static bool hide_covered(TextRun *run, const Cutout *cutout, Rect painted)
{
    bool hid = false;
    for (TextCell *cell = run->cells; cell < run->cells + run->count; cell++) {
        if (cell->character && rect_contains(painted, rect_centre(cell->area)) && covers(cutout, cell->area)) {
            cell->character = 0;
            hid = true;
        }
    }
    return hid;
}

void copy_cutout(Canvas *canvas, Cutout cutout)
{
    paint(canvas, &cutout);
    if (!cutout.blend.keyed && !cutout.is_turned)
        return;
    bool hid = false;
    for (size_t i = 0; i < canvas->texts->count; i++)
        if (rect_overlaps(canvas->texts->runs[i].bounds, canvas->touched))
            hid = hide_covered(&canvas->texts->runs[i], &cutout, canvas->touched) || hid;
    if (hid)
        record_afresh(canvas->texts, surface_bounds(canvas->surface));
}

void copy_screen(Canvas *canvas, Point at, const Screen *source, Rect part)
{
    blit(canvas, at, &source->surface, part, BLEND_COPY);
    copy_strings(canvas->texts, &source->texts, (Point){at.x - part.left, at.y - part.top},
                 rect_intersection(rect_at(at, rect_width(part), rect_height(part)), canvas->clip));
}

void copy_changes(Screen *to, const Screen *from, Rect area)
{
    Canvas canvas = canvas_on(&to->surface, NULL);
    blit(&canvas, rect_corner(area), &from->surface, area, BLEND_COPY);
    text_map_clear(&to->texts);
    copy_strings(&to->texts, &from->texts, (Point){0, 0}, canvas.clip);
}

static Rect turned_area(Rect area, Size screen, int quarter_turns)
{
    for (int i = 0; i < modulo(quarter_turns, 4); i++) {
        int height = i % 2 ? screen.width : screen.height;
        area = (Rect){height - area.bottom, area.left, height - area.top, area.right};
    }
    return area;
}

void turn_screen(Screen *screen, int quarter_turns)
{
    Size before = surface_size(&screen->surface);
    if (quarter_turns % 4 == 0 || !surface_turn(&screen->surface, quarter_turns))
        return;
    for (size_t r = 0; r < screen->texts.count; r++) {
        const TextRun *run = &screen->texts.runs[r];
        for (size_t i = 0; i < run->count; i++)
            run->cells[i].area = turned_area(run->cells[i].area, before, quarter_turns);
    }
    record_afresh(&screen->texts, surface_bounds(&screen->surface));
    screen->revision++;
}
