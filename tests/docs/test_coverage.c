// docs/coverage.md is made from the tables that the emulator runs on. With DWINEMU_UPDATE_DOCS set, this rewrites it.
#include <stdlib.h>
#include <string.h>

#include "core/model.h"
#include "tests/support/unit.h"

enum { MOST_ROWS = 1024 };

typedef struct Row {
    char *table, *code, *name;
    Models models;
} Row;

static Row rows[MOST_ROWS];
static size_t row_count;

static void note_row(void *context, const char *table, const char *code, const char *name, Models models)
{
    (void)context;
    Row *row = rows;
    while (row < rows + row_count &&
           (strcmp(row->table, table) != 0 || strcmp(row->code, code) != 0 || strcmp(row->name, name) != 0))
        row++;
    assert_true(row < rows + MOST_ROWS);
    if (row == rows + row_count)
        rows[row_count++] = (Row){copy_text(table), copy_text(code), copy_text(name), 0};
    row->models |= models;
}

// Ends a line with a cell for each model that has the table: its name if `mark` is NULL, or the mark if it has the row.
static void append_cells(Buffer *page, Models of_table, Models of_row, const char *mark)
{
    const Model *model;
    for (size_t i = 0; (model = model_at(i)); i++) {
        if (of_table & model->id && !mark)
            buffer_printf(page, " `%s` |", model->name);
        else if (of_table & model->id)
            buffer_printf(page, " %s |", of_row & model->id ? mark : "");
    }
    buffer_append_byte(page, '\n');
}

static void append_table(Buffer *page, const char *table)
{
    Models models = 0;
    for (size_t i = 0; i < row_count; i++)
        models |= strcmp(rows[i].table, table) == 0 ? rows[i].models : 0;
    buffer_printf(page, "\n## %s\n\n| Code | Name |", table);
    append_cells(page, models, models, NULL);
    buffer_append_text(page, "| --- | --- |");
    append_cells(page, models, models, "---");
    for (size_t i = 0; i < row_count; i++) {
        if (strcmp(rows[i].table, table) == 0) {
            buffer_printf(page, "| %s | %s |", rows[i].code, rows[i].name);
            append_cells(page, models, rows[i].models, "yes");
        }
    }
}

TEST(the_page_lists_what_the_code_has)
{
    for (size_t i = 0; model_at(i); i++)
        model_at(i)->family->list_coverage(note_row, NULL);
    Buffer page = {0};
    buffer_append_text(&page, "# Commands, controls and variables by panel\n\n"
                              "Everything that the emulator knows, and the panels that have it. "
                              "[Fidelity](fidelity.md) names the few that are only\n"
                              "recognised. This page is made from the code's own tables: `DWINEMU_UPDATE_DOCS=1 "
                              "tools/test -R docs/coverage`.\n");
    for (size_t i = 0; i < row_count; i++) {
        size_t first = 0;
        while (strcmp(rows[first].table, rows[i].table) != 0)
            first++;
        if (first == i)
            append_table(&page, rows[i].table);
    }
    if (getenv("DWINEMU_UPDATE_DOCS"))
        save_file(source_path("docs/coverage.md"), page.data, page.size);
    Buffer written = load_file(source_path("docs/coverage.md"));
    if (strcmp(buffer_text(&written), buffer_text(&page)) != 0)
        fail_at(HERE, "docs/coverage.md is out of date; run DWINEMU_UPDATE_DOCS=1 tools/test -R docs/coverage");
    buffer_free(&written);
    buffer_free(&page);
}
