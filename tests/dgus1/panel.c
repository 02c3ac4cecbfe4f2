#include "tests/dgus1/panel.h"

#include <string.h>

void boot_dgus1(const char *panel, const char *config)
{
    dwinemu_destroy(bench.panel);
    bench.panel = NULL;
    Buffer file = {0};
    write_touch_file(&file, &bench.controls);
    builder_add(&bench.card, "13Touch.bin", &file);
    write_fixed_display_file(&file, &bench.controls, strstr(config, "RC=10") ? 128 : 64);
    buffer_pad(&file, 2048, 0);
    builder_add(&bench.card, "14Variable.bin", &file);
    builder_add_bytes(&bench.card, "CONFIG.txt", config, strlen(config));
    add_standard_bmp_pages();
    boot(panel);
}

void expect_registers_at(Where where, unsigned first, const char *hex)
{
    Buffer bytes = {0};
    Buffer reply = {0};
    append_hex(&bytes, hex);
    host_sends_frame("81 %02X %02zX", first, bytes.size);
    buffer_printf(&reply, "5A A5 %02zX 81 %02X %02zX %s", bytes.size + 3, first, bytes.size, hex);
    expect_reply_at(where, DWINEMU_MAIN_UART, buffer_text(&reply));
    buffer_free(&bytes);
    buffer_free(&reply);
}
