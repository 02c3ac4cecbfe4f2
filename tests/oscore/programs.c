#include "tests/oscore/programs.h"

#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>

#include "assets/base/crc.h"

Buffer start_8051_image(void)
{
    Buffer image = {0};
    append_hex(&image, "02 0100");
    buffer_pad(&image, 0xFA, 0xFF);
    buffer_append_text(&image, "DWINT5");
    return image;
}

void boot_8051(const char *hex)
{
    Buffer image = start_8051_image();
    append_hex(&image, hex);
    builder_add(&bench.card, "T5L51.bin", &image);
    boot_t5l();
}

void add_dwin_os(const char *name, const char *hex)
{
    Buffer image = {0};
    buffer_pad(&image, 0x1000, 0);
    append_hex(&image, hex);
    builder_add(&bench.card, name, &image);
}

void boot_dwin_os(const char *hex)
{
    add_dwin_os("DWINOS.bin", hex);
    boot_t5l();
}

Buffer load_firmware(const char *name)
{
    char relative[64];
    snprintf(relative, sizeof relative, "firmware/%s.bin", name);
    FILE *file = fopen(build_path(relative), "rb");
    if (file)
        fclose(file);
    else
        skip();
    return load_file(build_path(relative));
}

void boot_firmware(const char *name)
{
    Buffer image = load_firmware(name);
    builder_add(&bench.card, "T5L51.bin", &image);
    boot_t5l();
}

void wait_us(unsigned microseconds)
{
    dwinemu_advance(bench.panel, DWINEMU_US(microseconds));
}

void feed(int uart, const char *hex)
{
    Buffer bytes = {0};
    append_hex(&bytes, hex);
    dwinemu_feed(bench.panel, uart, bytes.data, bytes.size);
    buffer_free(&bytes);
}

static json_t *describe_cpu(void)
{
    json_t *status = json_loads(dwinemu_describe(bench.panel, "status"), 0, NULL);
    json_t *cpu = json_incref(json_object_get(status, "cpu"));
    json_decref(status);
    assert_non_null(cpu);
    return cpu;
}

int64_t cpu_number(const char *name)
{
    json_t *cpu = describe_cpu();
    json_t *field = json_object_get(cpu, name);
    field = field ? field : json_object_get(json_object_get(cpu, "registers"), name);
    assert_true(json_is_integer(field));
    int64_t number = json_integer_value(field);
    json_decref(cpu);
    return number;
}

char *cpu_status(void)
{
    json_t *cpu = describe_cpu();
    char *text = json_dumps(cpu, JSON_COMPACT);
    json_decref(cpu);
    return text;
}

typedef enum Manner { IN_SMALL_STEPS, AT_ONE_GO, WITH_RELOADS } Manner;

static void pass_time(Manner manner, DwinemuTime duration, uint32_t *seed)
{
    DwinemuTime end = dwinemu_now(bench.panel) + duration;
    if (manner == WITH_RELOADS) {
        dwinemu_advance(bench.panel, next_random(seed) % duration);
        save_and_reload();
    }
    while (manner == IN_SMALL_STEPS && end - dwinemu_now(bench.panel) > 1000) {
        dwinemu_advance(bench.panel, next_random(seed) % 1000);
        assert_true(dwinemu_set_pin(bench.panel, 2, 7, -1)); // it changes nothing, but keeps the program awake
    }
    dwinemu_advance(bench.panel, end - dwinemu_now(bench.panel));
}

static void note_outcome(Buffer *story)
{
    static uint16_t words[0x3000];
    char *status = cpu_status();
    assert_true(dwinemu_read(bench.panel, 0, words, COUNT_OF(words)));
    buffer_printf(story, "%s RAM %04X", status, crc16((const uint8_t *)words, sizeof words));
    free(status);
    for (int uart = 2; uart <= 5; uart++) {
        uint8_t bytes[256];
        buffer_printf(story, " UART%d ", uart);
        buffer_append_hex(story, bytes, dwinemu_take(bench.panel, uart, bytes, sizeof bytes));
    }
    buffer_append_byte(story, '\n');
}

static Buffer play(Manner manner, void (*stimulus)(int round), int rounds, DwinemuTime round_time)
{
    Buffer story = {0};
    uint32_t seed = 1;
    boot("t5l");
    for (int round = 0; round < rounds; round++) {
        if (stimulus)
            stimulus(round);
        pass_time(manner, round_time, &seed);
        note_outcome(&story);
    }
    return story;
}

void expect_same_however_run(void (*stimulus)(int round), int rounds, DwinemuTime round_time)
{
    Buffer expected = play(IN_SMALL_STEPS, stimulus, rounds, round_time);
    for (Manner manner = AT_ONE_GO; manner <= WITH_RELOADS; manner++) {
        Buffer story = play(manner, stimulus, rounds, round_time);
        assert_string_equal(buffer_text(&story), buffer_text(&expected));
        buffer_free(&story);
    }
    buffer_free(&expected);
}
