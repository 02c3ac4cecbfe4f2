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
                buffer_append_be(&image, (noise(&seed) % 4 ? 0x750000U : 0x850000U) | sfr << 8 | noise(&seed), 3);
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
