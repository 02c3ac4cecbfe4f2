// The catalogue of diagnostics and its page in the docs must agree.
#include <string.h>

#include "core/diagnostics/diagnostics.h"
#include "tests/support/unit.h"

TEST(every_diagnostic_has_its_entry_with_the_right_severity)
{
    Buffer page = load_file(source_path("docs/diagnostics.md"));
    for (DiagnosticKind kind = 0; kind < DIAGNOSTIC_KIND_COUNT; kind++) {
        Buffer row = {0};
        buffer_printf(&row, "\n| `%s` | %s | ", diagnostic_name(kind), severity_name(diagnostic_severity(kind)));
        if (!strstr(buffer_text(&page), buffer_text(&row)))
            fail_at(HERE, "docs/diagnostics.md has no row that starts%s", buffer_text(&row));
        buffer_free(&row);
    }
    size_t rows = 0;
    for (const char *at = buffer_text(&page); (at = strstr(at, "\n| `")); at++)
        rows++;
    assert_int_equal(rows, DIAGNOSTIC_KIND_COUNT);
    buffer_free(&page);
}
