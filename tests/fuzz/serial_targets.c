// Each family's serial input, with drawing; and arbitrary records and RAM for the DGUS controls.
#include <string.h>

#include "core/model.h"
#include "tests/fuzz/fuzz.h"
#include "tests/support/bench.h"

// The first byte of an input picks the model.
typedef const char *const Choices[2];

typedef struct Rows {
    size_t wanted, seen;
    Buffer *seed;
} Rows;

static const char *chosen(const FuzzTarget *target, Feed *feed)
{
    return ((const char *const *)target->detail)[feed_byte(feed) % 2];
}

static void run_serial(const FuzzTarget *target, const uint8_t *bytes, size_t size)
{
    Feed feed = {bytes, size};
    const char *model = chosen(target, &feed);
    Dwinemu *panel = fuzz_boot(model, NULL, 0, NULL);
    assert_non_null(panel);
    fuzz_play(panel, model, feed);
    dwinemu_destroy(panel);
}

// A plausible frame for a row of a family's tables: an opcode, a register or a system variable.
static void seed_row(void *context, const char *table, const char *code, const char *name, Models models)
{
    static const char operands[] = "0001 0002 0010 0012 0002 0004 0020 0022 0001 0001";
    Rows *rows = context;
    Buffer hex = {0};
    (void)name;
    (void)models;
    if (strstr(table, "controls") || rows->seen++ != rows->wanted)
        return;
    const char *command = strstr(table, "variables") ? "82" : strstr(table, "registers") ? "80" : "";
    buffer_append_text(&hex, command);
    for (const char *c = code; *c; c += 1 + (c[0] == '0' && c[1] == 'x'))
        if (strchr("0123456789ABCDEF", *c) && c[1] != 'x')
            buffer_append_byte(&hex, (uint8_t)*c);
    buffer_truncate(&hex, hex.size / 2 * 2);
    buffer_printf(&hex, "%s%s", *command ? "5AA5" : "", operands);
    seed_frame(rows->seed, buffer_text(&hex));
    buffer_free(&hex);
}

static bool seed_serial(const FuzzTarget *target, size_t index, Buffer *seed)
{
    const char *const *choices = target->detail;
    buffer_append_byte(seed, (uint8_t)index);
    if (index < 2) {
        seed_tour(seed, choices[index]);
        return true;
    }
    const Model *model = model_named(choices[index % 2], &(Card){0}, &(Size){0}, NULL);
    Rows rows = {.wanted = index / 2 - 1, .seed = seed};
    model->family->list_coverage(seed_row, &rows);
    seed_looking(seed);
    return rows.seen > rows.wanted;
}

enum { DISPLAY_RECORDS = 2, RAM_BYTES = 96 };

static void add_record(Buffer *file, Feed *feed, size_t size)
{
    size_t start = file->size;
    Feed record = feed_part(feed, size);
    buffer_append(file, record.at, record.left);
    buffer_pad(file, start + size, 0);
}

static ControlFiles controls_of(Feed *feed)
{
    ControlFiles controls = {0};
    for (int i = 0; i < DISPLAY_RECORDS; i++) {
        append_hex(&controls.displays, "0000 5A");
        add_record(&controls.displays, feed, 31);
    }
    append_hex(&controls.touches, "0000 0000 0000 005F 003F FF00 0001 FE");
    add_record(&controls.touches, feed, 1);
    for (int block = 0; block < 3; block++) {
        append_hex(&controls.touches, "FE");
        add_record(&controls.touches, feed, 15);
    }
    add_touch(&controls, "0001 0000 0000 002F 003F FF00 0000 0031");
    add_touch(&controls, "0001 0030 0000 005F 003F FF00 0000 00F1");
    return controls;
}

static void run_descriptors(const FuzzTarget *target, const uint8_t *bytes, size_t size)
{
    Feed feed = {bytes, size};
    const char *model = chosen(target, &feed);
    ControlFiles controls = controls_of(&feed);
    Buffer touch = {0};
    Buffer display = {0};
    write_touch_file(&touch, &controls);
    write_fixed_display_file(&display, &controls, 64);
    Dwinemu *panel = fuzz_boot(
        model, (DwinemuFile[]){{"13.bin", touch.data, touch.size}, {"14.bin", display.data, display.size}}, 2, NULL);
    uint16_t words[RAM_BYTES / 2];
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        words[i] = (uint16_t)(feed_byte(&feed) << 8);
        words[i] |= feed_byte(&feed);
    }
    dwinemu_screen(panel);
    dwinemu_write(panel, 0x0500, words, COUNT_OF(words));
    fuzz_play(panel, model, feed);
    dwinemu_destroy(panel);
    control_files_free(&controls);
    buffer_free(&touch);
    buffer_free(&display);
}

static bool seed_descriptors(const FuzzTarget *target, size_t index, Buffer *seed)
{
    (void)target;
    buffer_append_byte(seed, (uint8_t)index);
    for (int i = 0; i < DISPLAY_RECORDS; i++) {
        buffer_append_byte(seed, (uint8_t)(index / 2));
        append_hex(seed, i ? "0510 000D" : "FFFF 000D");
        append_hex(seed, "0500 0002 0004 0030 0028 0001 0018 1802 0018 0808 0101 0001 0000");
    }
    buffer_append_byte(seed, (uint8_t)(index / 2 % 16));
    append_hex(seed, "0500 00 0101 0002 0004 0020 0004 0101  01 0001 0000 0000 005F 003F 0000 0000  FF 0000 0000 0000 "
                     "0100 0000 0000 0000");
    buffer_append_be(seed, index / 2 % 17, 2);
    append_hex(seed, "0002 0004 0006 0020 0018 0010 0008 0004 0002 0030 0028 F800");
    buffer_pad(seed, seed->size + RAM_BYTES - 26, 0x01);
    seed_looking(seed);
    return index / 2 <= 0x31;
}

const FuzzTarget serial_targets[] = {
    {"serial-dgus2", run_serial, seed_serial, (Choices){"t5l", "t5"}},
    {"serial-dgus1", run_serial, seed_serial, (Choices){"dgus1", "mini"}},
    {"serial-ta", run_serial, seed_serial, (Choices){"ta", "t5l-ta"}},
    {"serial-t5uic1", run_serial, seed_serial, (Choices){"t5uic1", "t5uic1"}},
    {"descriptors", run_descriptors, seed_descriptors, (Choices){"t5l", "dgus1"}},
    {0},
};
