// Playing the host and the finger.
#include <stdio.h>
#include <string.h>

#include "assets/base/parse.h"
#include "tests/support/bench.h"

static Buffer PRINTF_LIKE(1, 0) bytes_of(const char *format, va_list arguments)
{
    Buffer hex = {0};
    Buffer bytes = {0};
    buffer_vprintf(&hex, format, arguments);
    append_hex(&bytes, buffer_text(&hex));
    buffer_free(&hex);
    return bytes;
}

void host_sends(const char *hex, ...)
{
    va_list arguments;
    va_start(arguments, hex);
    Buffer bytes = bytes_of(hex, arguments);
    va_end(arguments);
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, bytes.data, bytes.size);
    buffer_free(&bytes);
}

void host_sends_frame(const char *hex, ...)
{
    va_list arguments;
    va_start(arguments, hex);
    Buffer body = bytes_of(hex, arguments);
    va_end(arguments);
    assert_in_range(body.size, 1, 255);
    host_sends("5A A5 %02zX", body.size);
    dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, body.data, body.size);
    buffer_free(&body);
}

void set_vp(uint32_t vp, const char *hex, ...)
{
    va_list arguments;
    va_start(arguments, hex);
    Buffer bytes = bytes_of(hex, arguments);
    va_end(arguments);
    uint16_t words[2048];
    assert_true(bytes.size % 2 == 0 && bytes.size <= sizeof words);
    for (size_t i = 0; i < bytes.size / 2; i++)
        words[i] = be16(bytes.data + 2 * i);
    assert_true(dwinemu_write(bench.panel, vp, words, bytes.size / 2));
    buffer_free(&bytes);
}

void play_recording(const char *recording)
{
    char name[256]; // not on the heap, where a skip would leak it
    snprintf(name, sizeof name, "traffic/%s", recording);
    Buffer script = load_file(sample_path(name));
    for (char *line = strtok((char *)script.data, "\r\n"); line; line = strtok(NULL, "\r\n")) {
        uint64_t duration;
        line[strcspn(line, "#")] = '\0';
        if (strncmp(line, "send ", 5) == 0)
            host_sends("%s", line + 5);
        else if (strncmp(line, "wait ", 5) == 0 && parse_duration(line + 5, &duration, NULL))
            dwinemu_advance(bench.panel, duration);
    }
    buffer_free(&script);
}

void wait_ms(unsigned milliseconds)
{
    dwinemu_advance(bench.panel, DWINEMU_MS(milliseconds));
}

void discard_replies(void)
{
    uint8_t unwanted[4096];
    while (dwinemu_take(bench.panel, DWINEMU_MAIN_UART, unwanted, sizeof unwanted) > 0)
        continue;
}

void show_page(int page)
{
    assert_true(dwinemu_show_page(bench.panel, page));
    dwinemu_settle(bench.panel);
}

void press(int x, int y)
{
    assert_true(dwinemu_press(bench.panel, x, y));
    dwinemu_settle(bench.panel);
}

void release(void)
{
    dwinemu_release(bench.panel);
    dwinemu_settle(bench.panel);
}

void tap(int x, int y)
{
    assert_true(dwinemu_tap(bench.panel, (DwinemuTarget){DWINEMU_AT_POINT, x, y}));
}
