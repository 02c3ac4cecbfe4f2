// The newest lines of the trace or of the console, and the list that shows them.
#pragma once

#include "core/dwinemu.h"
#include "emulator/window/ui/ui.h"

enum { LOG_CAPACITY = 2000 };

typedef struct LogEntry {
    DwinemuTime time;
    const char *mark; // a literal
    Colour mark_colour, colour;
    Buffer text, detail;
    int height; // once it has been measured
} LogEntry;

// A ring. All zero is an empty one.
typedef struct Log {
    LogEntry entries[LOG_CAPACITY];
    size_t first, count;
} Log;

typedef struct LogView {
    Log log;
    Face face;
    int margin_width; // for the times; 0 for none
    int offset;
    bool is_scrolled_back;
} LogView;

void log_free(Log *log);

// Adds an entry in place of the oldest, if need be. The text may be anything: it is made printable, and cut short.
LogEntry *log_add(Log *log, Colour colour, const char *text, size_t size);

// Moves the entries of `fresh` to the view, unless the user is reading further up. True if there were any.
bool log_view_take(LogView *view, Log *fresh);

// Shows the entries that contain every word of the filter, and no word that has a minus before it. False if none does.
bool log_view_show(LogView *view, Ui *ui, Rect area, const char *filter);
