#include "emulator/output.h"

#include <errno.h>
#include <string.h>

#include "assets/base/text.h"
#include "core/diagnostics/diagnostics.h"

static bool stdout_is_port, has_lost_output;

void output_avoid_stdout(void)
{
    stdout_is_port = true;
}

bool output_was_lost(void)
{
    return has_lost_output;
}

// One write for each line, so that whoever waits for it gets it now and whole.
static void put_line(FILE *stream, const char *line)
{
    if ((fprintf(stream, "%s\n", line) < 0 || fflush(stream) != 0) && stream == stdout && errno == ENOSPC)
        has_lost_output = true;
}

void print_document(const char *text)
{
    put_line(stdout, text);
}

static void PRINTF_LIKE(3, 0) print_line(FILE *stream, const char *prefix, const char *format, va_list arguments)
{
    Buffer text = {0};
    Buffer line = {0};
    buffer_vprintf(&text, format, arguments);
    buffer_append_text(&line, prefix);
    append_printable(&line, text.data, text.size);
    put_line(stream, buffer_text(&line));
    buffer_free(&text);
    buffer_free(&line);
}

void print_answer(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(stdout_is_port ? stderr : stdout, "", format, arguments);
    va_end(arguments);
}

void print_notice(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(stderr, "", format, arguments);
    va_end(arguments);
}

void print_lines(const char *text)
{
    for (size_t length; *text; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        print_notice("%.*s", (int)length, text);
    }
}

void append_printable_lines(Buffer *buffer, const char *text)
{
    for (size_t length; *text; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        append_printable(buffer, text, length);
        buffer_append(buffer, "\n", text[length] == '\n');
    }
}

int print_refusal(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(stderr, "error: ", format, arguments);
    va_end(arguments);
    return EXIT_UNUSABLE;
}

void print_diagnostic(const DwinemuDiagnostic *diagnostic)
{
    print_notice("%s: [%s] %s", severity_name(diagnostic->severity), diagnostic->name, diagnostic->message);
}
