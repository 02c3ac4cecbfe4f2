#include "tests/touch/fingers.h"

#include <string.h>

#include "assets/base/text.h"

void add_keys(int page, const char *codes)
{
    Buffer bytes = {0};
    append_hex(&bytes, codes);
    for (int i = 0; i < (int)bytes.size / 2; i++) {
        int x = i % KEYS_PER_ROW * KEY_SIZE, y = KEYS_TOP + i / KEYS_PER_ROW * KEY_SIZE;
        add_touch(&bench.controls, "%04X %04X %04X %04X %04X FF00 %04X %04X", page, x, y, x + KEY_SIZE - 1,
                  y + KEY_SIZE - 1, PRESSED_PAGE, be16(bytes.data + 2 * i));
    }
    buffer_free(&bytes);
}

void add_keyboard(int page)
{
    Buffer codes = {0};
    buffer_append_text(&codes, "00F4 00F0 00F1 00F2 00F3 00F7 00F8 0D0D 2020 2131 4032");
    for (int i = 0; i < 26; i++)
        buffer_printf(&codes, " %02X%02X", 'A' + i, 'a' + i);
    add_keys(page, buffer_text(&codes));
    buffer_free(&codes);
}

void tap_target(DwinemuTargetKind kind, int first, int second)
{
    if (!dwinemu_tap(bench.panel, (DwinemuTarget){kind, first, second}))
        fail_at(HERE, "%s", dwinemu_error(bench.panel));
}

void type(const char *text)
{
    for (uint32_t character; *text;) {
        text += utf8_decode((const uint8_t *)text, strlen(text), &character);
        tap_target(DWINEMU_AT_KEY, (int)character, 0);
    }
}

void drag(int x0, int y0, int x1, int y1)
{
    press(x0, y0);
    press(x1, y1);
}

void expect_no_tap_at(Where where, DwinemuTarget target, const char *part)
{
    if (dwinemu_tap(bench.panel, target))
        fail_at(where, "something was tapped");
    expect_contains_at(where, dwinemu_error(bench.panel), part);
}
