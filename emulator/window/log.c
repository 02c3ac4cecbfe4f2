#include "emulator/window/log.h"

#include <stdio.h>
#include <string.h>

#include "assets/base/text.h"

enum { LONGEST_ENTRY = 2000, MARK_WIDTH = 16, ENTRY_GAP = 4, MOST_WORDS = 16 };

typedef struct Filter {
    char text[256];
    const char *words[MOST_WORDS];
    size_t count;
} Filter;

static LogEntry *entry_at(Log *log, size_t index)
{
    return &log->entries[(log->first + index) % LOG_CAPACITY];
}

void log_free(Log *log)
{
    for (size_t i = 0; i < LOG_CAPACITY; i++) {
        buffer_free(&log->entries[i].text);
        buffer_free(&log->entries[i].detail);
    }
    log->first = log->count = 0;
}

// It still has the buffers of the entry that was there before, so a full log allocates nothing.
static LogEntry *claim_entry(Log *log)
{
    if (log->count < LOG_CAPACITY)
        log->count++;
    else
        log->first = (log->first + 1) % LOG_CAPACITY;
    return entry_at(log, log->count - 1);
}

LogEntry *log_add(Log *log, Colour colour, const char *text, size_t size)
{
    LogEntry *entry = claim_entry(log);
    *entry = (LogEntry){.mark = "", .colour = colour, .text = entry->text, .detail = entry->detail};
    buffer_truncate(&entry->text, 0);
    buffer_truncate(&entry->detail, 0);
    append_printable(&entry->text, text, min_size(size, LONGEST_ENTRY));
    if (size > LONGEST_ENTRY)
        buffer_append_text(&entry->text, "…");
    return entry;
}

bool log_view_take(LogView *view, Log *fresh)
{
    if (view->is_scrolled_back || fresh->count == 0)
        return false;
    for (size_t i = 0; i < fresh->count; i++) {
        LogEntry *place = claim_entry(&view->log);
        LogEntry spent = *place;
        *place = *entry_at(fresh, i);
        *entry_at(fresh, i) = spent;
    }
    fresh->count = 0;
    return true;
}

static void parse_filter(Filter *filter, const char *text)
{
    snprintf(filter->text, sizeof filter->text, "%s", text);
    filter->count = 0;
    char *rest = filter->text;
    for (const char *word; filter->count < MOST_WORDS && (word = strsep(&rest, " "));)
        if (*word && strcmp(word, "-") != 0)
            filter->words[filter->count++] = word;
}

static bool passes(const LogEntry *entry, const Filter *filter)
{
    for (size_t i = 0; i < filter->count; i++) {
        bool excludes = filter->words[i][0] == '-';
        const char *word = filter->words[i] + excludes;
        if (excludes == (text_contains_nocase(buffer_text(&entry->text), word) ||
                         text_contains_nocase(buffer_text(&entry->detail), word)))
            return false;
    }
    return true;
}

static int measure(const LogView *view, const Ui *ui, LogEntry *entry, int width)
{
    if (entry->height == 0)
        entry->height =
            ui_paragraph_height(ui, width - view->margin_width - MARK_WIDTH, view->face, buffer_text(&entry->text)) +
            (entry->detail.size > 0 ? UI_LINE : 0) + ENTRY_GAP;
    return entry->height;
}

// The last four digits of the seconds are enough to tell entries apart.
static void draw_time(Ui *ui, Rect area, DwinemuTime time)
{
    char text[16];
    unsigned milliseconds = (unsigned)(time / DWINEMU_MS(1) % 10000000);
    snprintf(text, sizeof text, "%u.%03u", milliseconds / 1000, milliseconds % 1000);
    ui_text_right(ui, &area, 0, MONO(INK_FAINT), text);
}

static void draw_entry(const LogView *view, Ui *ui, Rect area, const LogEntry *entry)
{
    cut_bottom(&area, ENTRY_GAP);
    Rect side = cut_left(&area, view->margin_width + MARK_WIDTH);
    side = cut_top(&side, UI_LINE);
    ui_text(ui, cut_right(&side, MARK_WIDTH), MONO(entry->mark_colour), entry->mark);
    cut_right(&side, UI_GAP);
    if (view->margin_width > 0)
        draw_time(ui, side, entry->time);
    if (entry->detail.size > 0)
        ui_text(ui, cut_bottom(&area, UI_LINE), MONO(INK_DIM), buffer_text(&entry->detail));
    ui_paragraph(ui, area, (Style){view->face, entry->colour}, buffer_text(&entry->text));
}

bool log_view_show(LogView *view, Ui *ui, Rect area, const char *filter_text)
{
    Filter filter;
    parse_filter(&filter, filter_text);
    LogEntry *shown[LOG_CAPACITY];
    size_t count = 0;
    int height = 0;
    for (size_t i = 0; i < view->log.count; i++)
        if (passes(shown[count] = entry_at(&view->log, i), &filter))
            height += measure(view, ui, shown[count++], rect_width(area) - 2 * UI_MARGIN);
    int end = max_int(height - rect_height(area), 0);
    if (!view->is_scrolled_back)
        view->offset = end;
    Rect list = ui_scroll(ui, area, height, &view->offset);
    view->is_scrolled_back = view->offset < end;
    Rect clip = ui_clip(ui, area);
    for (size_t i = 0; i < count; i++) {
        Rect place = cut_top(&list, shown[i]->height);
        if (rect_overlaps(place, area))
            draw_entry(view, ui, place, shown[i]);
    }
    ui->canvas.clip = clip;
    return count > 0;
}
