// Remembers which strings are on a surface, and where.
//
// A string is kept as one cell for each character. Whatever is painted over the middle of a cell hides that character,
// so a string that is half overwritten goes on as the part that can still be read.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "render/geometry.h"

typedef struct TextCell {
    uint32_t character; // Unicode; 0 once it is hidden
    Rect area;
} TextCell;

typedef struct TextRun {
    TextCell *cells;
    size_t count;
    Rect bounds;
} TextRun;

// All zero is an empty map.
typedef struct TextMap {
    TextRun *runs; // oldest first
    size_t count, capacity;
} TextMap;

void text_map_clear(TextMap *map);

// Adds a string, its cells moved by `offset`. Characters whose cells lie outside `clip` are left out.
void text_map_add(TextMap *map, const TextCell *cells, size_t count, Point offset, Rect clip);

// Something opaque was painted over the area.
void text_map_cover(TextMap *map, Rect area);

// The content of the area moved. What leaves it is lost, or with `wrap` comes back in on the other side.
void text_map_scroll(TextMap *map, Rect area, Point distance, bool wrap);

// Calls `visit` for each unbroken stretch of visible characters that is not all blank, oldest first.
typedef void TextVisitor(void *context, const TextCell *cells, size_t count);
void text_map_visit(const TextMap *map, TextVisitor *visit, void *context);
