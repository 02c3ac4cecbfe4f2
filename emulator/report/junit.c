#include "emulator/report/junit.h"

#include <inttypes.h>
#include <string.h>

#include "emulator/files.h"
#include "emulator/markup.h"
#include "emulator/output.h"

static void append_time(Buffer *xml, DwinemuTime duration)
{
    buffer_printf(xml, " time=\"%" PRIu64 ".%03" PRIu64 "\"", duration / DWINEMU_SECONDS(1),
                  duration / DWINEMU_MS(1) % 1000);
}

static void append_problem(Buffer *xml, const char *element, const char *explanation)
{
    Buffer summary = {0};
    buffer_append(&summary, explanation, strcspn(explanation, "\n"));
    buffer_printf(xml, "\n      <%s message=\"", element);
    append_markup_text(xml, buffer_text(&summary));
    buffer_append_text(xml, "\">");
    append_markup_text(xml, explanation);
    buffer_printf(xml, "</%s>\n    ", element);
    buffer_free(&summary);
}

void junit_add(Junit *junit, const char *name, DwinemuTime duration, int status, const char *explanation)
{
    junit->tests++;
    junit->errors += status == EXIT_UNUSABLE;
    junit->failures += status != EXIT_UNUSABLE && status != EXIT_OK;
    junit->duration += duration;
    buffer_append_text(&junit->cases, "    <testcase classname=\"dwinemu\" name=\"");
    append_markup_text(&junit->cases, name);
    buffer_append_byte(&junit->cases, '"');
    append_time(&junit->cases, duration);
    buffer_append_byte(&junit->cases, '>');
    if (status != EXIT_OK)
        append_problem(&junit->cases, status == EXIT_UNUSABLE ? "error" : "failure", explanation);
    buffer_append_text(&junit->cases, "</testcase>\n");
}

static void append_totals(Buffer *xml, const char *opening, const Junit *junit)
{
    buffer_printf(xml, "%s name=\"dwinemu\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\"", opening, junit->tests,
                  junit->failures, junit->errors);
    append_time(xml, junit->duration);
    buffer_append_text(xml, ">\n");
}

bool junit_write(const Junit *junit, const char *path, Error *error)
{
    Buffer xml = {0};
    buffer_append_text(&xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    append_totals(&xml, "<testsuites", junit);
    append_totals(&xml, "  <testsuite", junit);
    buffer_printf(&xml, "%s  </testsuite>\n</testsuites>\n", buffer_text(&junit->cases));
    bool ok =
        (!(xml.failed || junit->cases.failed) || FAIL_NO_MEMORY(error)) && write_file(path, xml.data, xml.size, error);
    buffer_free(&xml);
    return ok;
}

void junit_free(Junit *junit)
{
    buffer_free(&junit->cases);
}
