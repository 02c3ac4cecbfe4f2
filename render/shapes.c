#include "render/shapes.h"

#include <stdlib.h>

#include "render/angle.h"

// Two square roots, counted in pixels.
enum { ROW_OF_CIRCLE_EFFORT = 64 };

static void ink_area(Canvas *canvas, Rect paint, Pen pen)
{
    for (int y = paint.top; y < paint.bottom; y++) {
        Colour *row = surface_row(canvas->surface, y);
        if (pen.exclusive_or)
            for (int x = paint.left; x < paint.right; x++)
                row[x] ^= pen.colour;
        else
            for (int x = paint.left; x < paint.right; x++)
                row[x] = pen.colour;
    }
}

static int pen_size(Pen pen)
{
    return max_int(pen.size, 1);
}

// Strokes leave text readable, so unlike fills they do not hide it.
static void stroke(Canvas *canvas, Rect path, Pen pen)
{
    path.right += pen_size(pen) - 1;
    path.bottom += pen_size(pen) - 1;
    ink_area(canvas, canvas_claim(canvas, path), pen);
}

// The points whose pen square can reach the clip.
static Rect pen_reach(const Canvas *canvas, Pen pen)
{
    Rect reach = canvas_limits(canvas);
    reach.left -= pen_size(pen) - 1;
    reach.top -= pen_size(pen) - 1;
    return reach;
}

void fill_rect(Canvas *canvas, Rect area, Pen pen)
{
    ink_area(canvas, pen.exclusive_or ? canvas_claim(canvas, area) : canvas_claim_opaque(canvas, area), pen);
}

void draw_point(Canvas *canvas, Point at, Pen pen)
{
    stroke(canvas, rect_at(at, 1, 1), pen);
}

static int dash_period(Pen pen)
{
    return pen.dashes[0] + pen.dashes[1] + pen.dashes[2] + pen.dashes[3];
}

static bool is_inked(Pen pen, int step)
{
    if (dash_period(pen) == 0)
        return true;
    int phase = step % dash_period(pen);
    int second_dash = pen.dashes[0] + pen.dashes[1];
    return phase < pen.dashes[0] || (phase >= second_dash && phase < second_dash + pen.dashes[2]);
}

static Rect step_of_line(Point from, Point to, int64_t step, int64_t steps)
{
    return rect_at(
        (Point){from.x + (int)((to.x - from.x) * step / steps), from.y + (int)((to.y - from.y) * step / steps)}, 1, 1);
}

void draw_line(Canvas *canvas, Point from, Point to, Pen pen)
{
    int dx = to.x - from.x;
    int dy = to.y - from.y;
    bool steep = abs(dy) > abs(dx);
    int steps = steep ? abs(dy) : abs(dx);
    Rect reach = pen_reach(canvas, pen);
    int low = steep ? reach.top - from.y : reach.left - from.x;
    int high = (steep ? reach.bottom - from.y : reach.right - from.x) - 1;
    bool forwards = (steep ? dy : dx) >= 0;
    int last = min_int(steps, forwards ? high : -low);
    int64_t divisor = max_int(steps, 1);
    int64_t across = steep ? abs(dx) : abs(dy);
    // A plain pen inks all the steps that share a row or a column at once.
    bool joins_steps = dash_period(pen) == 0 && !pen.exclusive_or;
    for (int i = max_int(0, forwards ? low : -high), end; i <= last; i = end + 1) {
        int64_t level_until = across ? ((across * i / divisor + 1) * divisor - 1) / across : last;
        end = !joins_steps ? i : level_until < last ? (int)level_until : last;
        if (is_inked(pen, i))
            stroke(canvas, rect_union(step_of_line(from, to, i, divisor), step_of_line(from, to, end, divisor)), pen);
    }
}

void draw_rect(Canvas *canvas, Rect area, Pen pen)
{
    if (rect_is_empty(area))
        return;
    int right = area.right - 1;
    int bottom = area.bottom - 1;
    // No pixel is visited twice, or an exclusive-or pen would undo itself.
    draw_line(canvas, (Point){area.left, area.top}, (Point){right, area.top}, pen);
    if (bottom > area.top)
        draw_line(canvas, (Point){area.left, bottom}, (Point){right, bottom}, pen);
    if (bottom - area.top < 2)
        return;
    draw_line(canvas, (Point){area.left, area.top + 1}, (Point){area.left, bottom - 1}, pen);
    if (right > area.left)
        draw_line(canvas, (Point){right, area.top + 1}, (Point){right, bottom - 1}, pen);
}

int disc_half_chord(int radius, int dy)
{
    int64_t square = (int64_t)radius * radius + radius - (int64_t)dy * dy;
    return abs(dy) > radius ? -1 : (int)square_root((uint64_t)square);
}

// The rows of a circle that can reach the clip, relative to its centre.
static Rect circle_reach(const Canvas *canvas, Point centre, int radius, Pen pen)
{
    return rect_intersection(rect_shifted(pen_reach(canvas, pen), -centre.x, -centre.y),
                             rect_inclusive(-radius, -radius, radius, radius));
}

void fill_circle(Canvas *canvas, Point centre, int radius, Pen pen)
{
    Rect reach = circle_reach(canvas, centre, radius, pen);
    for (int dy = reach.top; dy < reach.bottom; dy++) {
        int half = disc_half_chord(radius, dy);
        fill_rect(canvas, rect_inclusive(centre.x - half, centre.y + dy, centre.x + half, centre.y + dy), pen);
    }
}

typedef struct Sector {
    Rotation start, middle, end;
    int sweep;
} Sector;

static Sector sector_of(int start, int end)
{
    int sweep = end >= start ? end - start : HALF_DEGREES_PER_TURN - (start - end) % HALF_DEGREES_PER_TURN;
    return (Sector){rotation_by(start), rotation_by(start + sweep / 2), rotation_by(start + sweep), sweep};
}

// A pixel that one of the sector's two edges passes through is inside it.
static bool is_in_sector(const Sector *sector, Point offset)
{
    bool after_start = rotation_lead(offset, sector->start) >= -ROTATION_HALF;
    bool before_end = rotation_lead(offset, sector->end) <= ROTATION_HALF;
    if (sector->sweep > HALF_DEGREES_PER_TURN / 2)
        return sector->sweep >= HALF_DEGREES_PER_TURN || after_start || before_end;
    bool faces_middle = rotation_lead((Point){-offset.y, offset.x}, sector->middle) >= -ROTATION_HALF;
    return after_start && before_end && faces_middle;
}

void draw_arc(Canvas *canvas, Point centre, int radius, int start, int end, Pen pen)
{
    Sector sector = sector_of(start, end);
    Rect reach = circle_reach(canvas, centre, radius, pen);
    for (int dy = reach.top; dy < reach.bottom; dy++) {
        canvas_spend(canvas, ROW_OF_CIRCLE_EFFORT);
        // The outline is the part of this row that the next row outwards does not reach, and at least its ends.
        int outer = disc_half_chord(radius, dy);
        int inner = min_int(disc_half_chord(radius, abs(dy) + 1) + 1, outer);
        for (int dx = max_int(-outer, reach.left); dx <= outer && dx < reach.right; dx++) {
            if (abs(dx) < inner)
                dx = inner - 1;
            else if (is_in_sector(&sector, (Point){dx, dy}))
                draw_point(canvas, (Point){centre.x + dx, centre.y + dy}, pen);
        }
    }
}

void draw_circle(Canvas *canvas, Point centre, int radius, Pen pen)
{
    draw_arc(canvas, centre, radius, 0, HALF_DEGREES_PER_TURN, pen);
}
