#include "render/text_map.h"

#include <stdlib.h>
#include <string.h>

// A host may draw for ever and never erase. No screen can show this many strings legibly, so the oldest is dropped.
enum { MAX_RUNS = 2048 };

void text_map_clear(TextMap *map)
{
    for (size_t i = 0; i < map->count; i++)
        free(map->runs[i].cells);
    free(map->runs);
    *map = (TextMap){0};
}

static void update_bounds(TextRun *run)
{
    run->bounds = (Rect){0};
    for (size_t i = 0; i < run->count; i++)
        if (run->cells[i].character)
            run->bounds = rect_union(run->bounds, run->cells[i].area);
}

static void drop_hidden_runs(TextMap *map)
{
    size_t kept = 0;
    for (size_t i = 0; i < map->count; i++) {
        if (rect_is_empty(map->runs[i].bounds))
            free(map->runs[i].cells);
        else
            map->runs[kept++] = map->runs[i];
    }
    map->count = kept;
}

// Drawing a character again in the same cell replaces it, even where no background is painted.
static void hide_repeats(TextRun *old, const TextRun *fresh)
{
    for (size_t i = 0; i < old->count && i < fresh->count; i++)
        if (old->cells[i].character == fresh->cells[i].character &&
            rect_equal(old->cells[i].area, fresh->cells[i].area))
            old->cells[i].character = 0;
    update_bounds(old);
}

static bool make_room(TextMap *map)
{
    if (map->count == MAX_RUNS)
        map->runs[0].bounds = (Rect){0};
    drop_hidden_runs(map);
    if (map->count < map->capacity)
        return true;
    size_t capacity = map->capacity ? 2 * map->capacity : 32;
    TextRun *runs = realloc(map->runs, capacity * sizeof *runs);
    if (!runs)
        return false;
    map->runs = runs;
    map->capacity = capacity;
    return true;
}

void text_map_add(TextMap *map, const TextCell *cells, size_t count, Point offset, Rect clip)
{
    TextRun run = {.cells = count ? calloc(count, sizeof *cells) : NULL, .count = count};
    if (!run.cells)
        return;
    for (size_t i = 0; i < count; i++) {
        Rect area = rect_shifted(cells[i].area, offset.x, offset.y);
        run.cells[i] = (TextCell){rect_overlaps(area, clip) ? cells[i].character : 0, area};
    }
    update_bounds(&run);
    for (size_t i = 0; i < map->count; i++)
        if (rect_overlaps(map->runs[i].bounds, run.bounds))
            hide_repeats(&map->runs[i], &run);
    if (!rect_is_empty(run.bounds) && make_room(map))
        map->runs[map->count++] = run;
    else
        free(run.cells);
}

void text_map_cover(TextMap *map, Rect area)
{
    bool any = false;
    for (size_t r = 0; r < map->count; r++) {
        TextRun *run = &map->runs[r];
        if (!rect_overlaps(run->bounds, area))
            continue;
        for (size_t i = 0; i < run->count; i++)
            if (rect_contains(area, rect_centre(run->cells[i].area)))
                run->cells[i].character = 0;
        update_bounds(run);
        any = true;
    }
    if (any)
        drop_hidden_runs(map);
}

static int wrapped(int position, int start, int length)
{
    return start + modulo(position - start, length);
}

static void scroll_cell(TextCell *cell, Rect area, Point distance, bool wrap)
{
    Point from = rect_centre(cell->area);
    if (!rect_contains(area, from))
        return;
    Point to = {from.x + distance.x, from.y + distance.y};
    if (wrap)
        to = (Point){wrapped(to.x, area.left, rect_width(area)), wrapped(to.y, area.top, rect_height(area))};
    if (rect_contains(area, to))
        cell->area = rect_shifted(cell->area, to.x - from.x, to.y - from.y);
    else
        cell->character = 0;
}

void text_map_scroll(TextMap *map, Rect area, Point distance, bool wrap)
{
    for (size_t r = 0; r < map->count; r++) {
        TextRun *run = &map->runs[r];
        for (size_t i = 0; i < run->count; i++)
            scroll_cell(&run->cells[i], area, distance, wrap);
        update_bounds(run);
    }
    drop_hidden_runs(map);
}

static void visit_run(const TextRun *run, TextVisitor *visit, void *context)
{
    for (size_t start = 0; start < run->count; start++) {
        size_t end = start;
        bool blank = true;
        for (; end < run->count && run->cells[end].character; end++)
            blank = blank && (run->cells[end].character == ' ' || run->cells[end].character == '\n');
        if (!blank)
            visit(context, run->cells + start, end - start);
        start = end;
    }
}

void text_map_visit(const TextMap *map, TextVisitor *visit, void *context)
{
    for (size_t i = 0; i < map->count; i++)
        visit_run(&map->runs[i], visit, context);
}
