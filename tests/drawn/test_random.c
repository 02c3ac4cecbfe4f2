// Seeded random traffic: it must neither crash nor hang, and how it is split or paused by a saved state must not
// matter.
#include <string.h>

#include "core/model.h"
#include "tests/drawn/host.h"

enum { ROUNDS = 40, FRAMES_A_ROUND = 60 };

typedef struct Codes {
    const char *panel;
    Buffer hex[128];
    size_t count;
} Codes;

static void collect_code(void *context, const char *table, const char *code, const char *name, Models models)
{
    (void)name;
    (void)models;
    Codes *codes = context;
    if (!strstr(table, "commands"))
        return;
    assert_true(codes->count < COUNT_OF(codes->hex));
    append_hex(&codes->hex[codes->count++], code + strlen("0x"));
}

// Mostly small, so that coordinates are often on the screen and numbers name things that exist.
static uint8_t random_operand(uint32_t *seed)
{
    uint32_t dice = next_random(seed);
    uint8_t value = (uint8_t)next_random(seed);
    return dice % 8 < 4 ? 0 : dice % 8 < 6 ? value % 6 : dice % 16 == 6 ? 0xFF : value;
}

static void append_frame(Buffer *stream, const Codes *codes, uint32_t *seed)
{
    const Buffer *code = &codes->hex[next_random(seed) % max_size(codes->count, 1)];
    buffer_append_byte(stream, 0xAA);
    buffer_append(stream, code->data, code->size);
    if (next_random(seed) % 4 == 0)
        append_hex(stream, strcmp(codes->panel, "t5uic1") == 0 ? "5AA5" : "55AA5AA5");
    for (uint32_t size = next_random(seed) % (next_random(seed) % 16 ? 24 : 270); size > 0; size--)
        buffer_append_byte(stream, random_operand(seed));
    if (next_random(seed) % 50)
        append_hex(stream, END);
}

static void add_random_file(const char *name, uint32_t seed)
{
    Buffer file = {0};
    while (file.size < 0x1000)
        buffer_append_byte(&file, random_operand(&seed) & 0x7F);
    builder_add(&bench.card, name, &file);
}

static void build_card(const char *panel)
{
    NumberedImage images[] = {
        {0, flat_image(96, 64, RED)}, {1, flat_image(96, 64, GREEN)}, {2, flat_image(8, 8, BLUE)}};
    bench.options = (DwinemuOptions){.width = 96, .height = 64};
    if (strcmp(panel, "t5uic1") == 0) {
        add_jpeg("0.jpg", images[0].surface);
        add_jpeg_icons("1.ICO", images, COUNT_OF(images));
        return;
    }
    add_bmp("0.bmp", images[0].surface);
    add_bmp("1.bmp", images[1].surface);
    add_images("32.icl", images, COUNT_OF(images));
    static const char *const files[] = {"2.bin", "13.bin", "26.bin", "27.bin", "28.bin", "29.bin", "30.bin"};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        add_random_file(files[i], (uint32_t)i + 1);
}

static void feed_in_pieces(const Buffer *stream, uint32_t *seed)
{
    for (size_t at = 0, size; at < stream->size; at += size) {
        size = seed ? min_size(stream->size - at, 1 + next_random(seed) % 7) : stream->size;
        dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, stream->data + at, size);
    }
}

static uint64_t digest_of_replies(void)
{
    uint64_t sum = 0;
    for (uint8_t byte; dwinemu_take(bench.panel, DWINEMU_MAIN_UART, &byte, 1);)
        sum = 31 * sum + byte;
    return sum;
}

// A digest of all that the panel shows and says.
static uint64_t play(const Codes *codes, bool is_disturbed)
{
    uint32_t seed = 2026;
    uint32_t splits = 7;
    uint64_t sum = 0;
    boot(codes->panel);
    for (int round = 0; round < ROUNDS; round++) {
        Buffer stream = {0};
        wait_ms(600);
        for (int i = 0; i < FRAMES_A_ROUND; i++)
            append_frame(&stream, codes, &seed);
        feed_in_pieces(&stream, is_disturbed ? &splits : NULL);
        buffer_free(&stream);
        dwinemu_press(bench.panel, random_operand(&seed), random_operand(&seed));
        if (is_disturbed && round % 4 == 0)
            save_and_reload();
        dwinemu_key(bench.panel, random_operand(&seed));
        dwinemu_release(bench.panel);
        sum = 31 * sum + screen_digest() + digest_of_replies();
        if (round % 2)
            dwinemu_power_cycle(bench.panel);
    }
    return sum;
}

static void try_panel(const char *panel)
{
    Codes codes = {.panel = panel};
    for (size_t i = 0; model_at(i); i++)
        if (strcmp(model_at(i)->name, panel) == 0)
            model_at(i)->family->list_coverage(collect_code, &codes);
    assert_true(codes.count > 0);
    build_card(panel);
    if (strcmp(panel, "t5uic1") != 0)
        add_setting("crc=off");
    assert_true(play(&codes, false) == play(&codes, true));
    add_setting("timing=real");
    assert_true(play(&codes, false) == play(&codes, true));
    while (codes.count > 0)
        buffer_free(&codes.hex[--codes.count]);
}

TEST(t5uic1)
{
    try_panel("t5uic1");
}

TEST(ta)
{
    try_panel("ta");
}

TEST(t5l_ta)
{
    try_panel("t5l-ta");
}
