// Programs of noise. Whatever they do, the emulator must neither crash nor hang, and a saved state must resume them.
#include <stdlib.h>

#include "tests/oscore/programs.h"

enum { IMAGES = 40 };

static uint8_t noise(uint32_t *seed)
{
    return (uint8_t)(next_random(seed) >> 8);
}

static void stir(uint32_t *seed)
{
    uint8_t bytes[] = {noise(seed), noise(seed), noise(seed)};
    dwinemu_feed(bench.panel, 2 + noise(seed) % 4, bytes, sizeof bytes);
    assert_true(dwinemu_set_pin(bench.panel, 3, noise(seed) % 4, noise(seed) % 3 - 1));
    assert_true(dwinemu_feed_can(bench.panel, &(DwinemuCanFrame){.id = noise(seed), .length = 8}));
}

static void expect_it_to_resume(uint32_t *seed, unsigned microseconds)
{
    for (int round = 0; round < 4; round++, wait_us(microseconds / 4))
        stir(seed);
    size_t size;
    Buffer state = {0};
    const void *saved = dwinemu_save(bench.panel, &size);
    buffer_append(&state, saved, size);
    wait_us(microseconds);
    char *expected = cpu_status();
    assert_true(dwinemu_load(bench.panel, state.data, state.size));
    for (int part = 0; part < 10; part++)
        wait_us(microseconds / 10);
    char *resumed = cpu_status();
    assert_string_equal(resumed, expected);
    free(resumed);
    free(expected);
    buffer_free(&state);
}

// Pure noise soon falls into a short loop, so most of this is moves to and from the SFRs.
TEST(random_8051_images)
{
    for (uint32_t seed = 1, images = 0; images < IMAGES; images++) {
        Buffer image = start_8051_image();
        for (size_t vector = 3; vector < 0x90; vector += 8)
            image.data[vector] = 0x32;
        while (image.size < 0x4000) {
            uint8_t sfr = noise(&seed) | 0x80;
            if (images % 4 == 0)
                buffer_append_byte(&image, noise(&seed));
            else
                buffer_append_be(&image, (noise(&seed) % 4 ? 0x750000U : 0x850000U) | (unsigned)sfr << 8 | noise(&seed),
                                 3);
        }
        builder_add(&bench.card, "T5L51.bin", &image);
        boot_t5l();
        expect_it_to_resume(&seed, 1000);
    }
}

// An unknown opcode would stop it at once, so there are none; and few jumps.
TEST(random_dwin_os_images)
{
    static const uint8_t opcodes[] = {0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x09, 0x0A, 0x0B, 0x0C, 0x0D,
                                      0x0E, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x18, 0x1B, 0x1C, 0x1D,
                                      0x1E, 0x1F, 0x22, 0x24, 0x28, 0x2A, 0x2B, 0x2E, 0x36, 0x43, 0x44};
    for (uint32_t seed = 1, images = 0; images < IMAGES; images++) {
        Buffer image = {0};
        buffer_pad(&image, 0x1000, 0);
        while (image.size < 0x3000) {
            buffer_append_byte(&image, images % 8 ? opcodes[noise(&seed) % sizeof opcodes] : noise(&seed) % 0x48);
            for (int operand = 0; operand < 3; operand++)
                buffer_append_byte(&image, noise(&seed) & (operand == 2 || noise(&seed) % 2 ? 0x7F : 0xFF));
        }
        builder_add(&bench.card, "DWINOS.bin", &image);
        boot_t5l();
        expect_it_to_resume(&seed, 5000);
    }
}

static void stir_round(int round)
{
    uint32_t seed = (uint32_t)round + 1;
    stir(&seed);
}

// An operation on one of the SFRs that have to do with time: a move to it or from it, or a change of one bit.
static void append_sfr_noise(Buffer *image, uint32_t *seed)
{
    static const uint8_t sfrs[] = {0x88, 0x89, 0x8A, 0x8C, 0x8D, 0x98, 0x99, 0xA8, 0xA8, 0xA9, 0xB0, 0xB8,
                                   0xBE, 0xC0, 0xC8, 0xC9, 0xCB, 0xCD, 0x8F, 0x91, 0xF2, 0xF8, 0xFA};
    uint32_t sfr = sfrs[noise(seed) % sizeof sfrs];
    uint32_t bit = 1U << noise(seed) % 8;
    const uint32_t choices[] = {0x750000 | sfr << 8 | noise(seed), 0x850000 | sfr << 8 | noise(seed) % 8,
                                0x430000 | sfr << 8 | bit, 0x530000 | sfr << 8 | (bit ^ 0xFF)};
    buffer_append_be(image, choices[noise(seed) % COUNT_OF(choices)], 3);
}

TEST(random_loops_do_the_same_asleep_as_awake)
{
    for (uint32_t seed = 1, images = 0; images < IMAGES; images++) {
        Buffer image = start_8051_image();
        for (size_t vector = 3; vector < 0x90; vector += 8)
            put_be(image.data + vector, 0x0FC2C632, 4); // INC R7; CLR TF2; RETI
        for (int i = 0; i < 40; i++)
            append_sfr_noise(&image, &seed);
        size_t loop = image.size;
        for (int i = noise(&seed) % 4; i > 0; i--)
            append_sfr_noise(&image, &seed);
        buffer_append_be(&image, 0x020000 | loop, 3);
        builder_add(&bench.card, "T5L51.bin", &image);
        boot_t5l();
        expect_same_however_run(stir_round, 2, DWINEMU_MS(1));
    }
}
