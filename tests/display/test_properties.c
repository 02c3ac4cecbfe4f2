// Seeded tests over every kind of control at once, with descriptors and RAM that make no sense.
#include <string.h>

#include "tests/display/fixture.h"

enum { FIRST_SP = 0x5000, SP_STRIDE = 16, DATA_WORDS = 0x100, CONTROLS = 10 };

// A type, and a descriptor from its second word on that draws something. The tests then damage it.
static const struct {
    uint8_t type;
    const char *descriptor;
} kinds[] = {
    {0x00, "000A 0014 0000 00FF 0000 000F 2801 0100"},
    {0x01, "0020 0020 0000 0001 0000 0009 0002 0008 2801 0000 0001"},
    {0x02, "0000 0064 0014 00DC 0005 0032 0400 2801"},
    {0x03, "0064 0010 0002 2801 0301 0002"},
    {0x05, "0003 0000 0020 0064 0064 0000 7FFF 0000 02D0 0028 0100"},
    {0x06, "0000 0185 0700 0128 0001 0004 0005 0009 0030 0040 000A"},
    {0x07, "2801 0000 0004 0064 0032 0068 0036"},
    {0x08, "000A 0014 000C 0100 FF01"},
    {0x09, "1100 1200 0008 0128 0003"},
    {0x10, "0010 0020 FFFF 000A 8204 0100 026D 6D"},
    {0x11, "000A 0014 F800 000A 0014 0099 008B 0020 0017 1010 D202 0300"},
    {0x12, "0030 0030 FFFF 0008 483A 513A 53"},
    {0x13, "000A 0054 FFFF 0400 083A 000D"},
    {0x14, "0003 0004 F800 0024 0014 008B 0033 0017 1010 0200"},
    {0x15, "FFF6 0114 0201 0506 0064 0064 0005 0810 FFFF 1020 F800"},
    {0x16, "000A 0014 F800 0000 000A 0014 0099 007B 0020 0014 9001"},
    {0x17, "0220 0002 0000 0163 8100 0000 0064 0064 0400 0000 0020"},
    {0x20, "0024 0032 00C7 0095 0064 0020 07E0 0080 000A 0200"},
    {0x21, "0000 0000 013F 00EF 5A04 0201 0301"},
    {0x21, "000A 000A 00C7 00C7"},
    {0x21, "0000 0000 FFFF FFFF"},
    {0x22, "0303 0000 0442 000A 0014 00C7 00C7 07E0 F800 0000 1010"},
    {0x23, "0009 0009 006E 003C FFFF F800 001F 00C8 0000 0000"},
    {0x24, "000A 000A 006D 004D 0003 0000"},
    {0x25, "000A 0014 0002 0080 07E0 F800"},
    {0x26, "002A 0024 008D 0067"},
};

// Mostly the kind of word that makes a control draw something on the screen.
static uint16_t plausible_word(uint32_t *seed)
{
    static const uint16_t extremes[] = {0x0000, 0x7FFF, 0x8000, 0xFFFF, 0x2800, 0x2801, 0x0028, 0x5A01, 0x4142};
    uint32_t random = next_random(seed) >> 4;
    switch (next_random(seed) >> 8 & 7) {
    case 0:
        return (uint16_t)random;
    case 1:
        return extremes[random % COUNT_OF(extremes)];
    case 2:
        return random & 0x1F1F;
    case 3:
    case 4:
        return (uint16_t)(random % 17);
    default:
        return (uint16_t)(random % BENCH_HEIGHT);
    }
}

static void write_word(uint32_t vp, uint16_t word)
{
    assert_true(dwinemu_write(bench.panel, vp, &word, 1));
}

// Leaves each control's VP alone, so that none of them writes to a system variable.
static void scramble(uint32_t *seed, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        uint32_t place = next_random(seed) >> 8;
        uint32_t control = place % CONTROLS;
        if (i % 3 == 0)
            write_word(FIRST_SP + control * SP_STRIDE + 1 + place / CONTROLS % 12, plausible_word(seed));
        else
            write_word(0x1000 + control * DATA_WORDS + place / CONTROLS % (i % 3 == 1 ? 2 : 24), plausible_word(seed));
    }
}

static void boot_random_page(uint32_t *seed, int round)
{
    bench_clear(NULL);
    for (size_t i = 0; i < CONTROLS; i++) {
        size_t kind = (next_random(seed) >> 8) % COUNT_OF(kinds);
        add_display(&bench.controls, 0, "5A%02X %04zX 000D %04zX %s", kinds[kind].type, FIRST_SP + i * SP_STRIDE,
                    0x1000 + i * DATA_WORDS, kinds[kind].descriptor);
    }
    add_standard_icons(round % 4 < 2 ? "40.icl" : "40.ico");
    if (round % 4 == 3)
        boot_first_generation("dgus1");
    else
        (round % 4 == 2 ? boot_t5 : boot_t5l)();
    if (round % 4 < 3)
        set_vp(0x0300, "0018 0018");
    for (uint32_t i = 0; i < 24 * CONTROLS; i++)
        write_word(0x1000 + i / 24 * DATA_WORDS + i % 24,
                   i % 24 ? plausible_word(seed) : (uint16_t)((i + (uint32_t)round) % 17));
}

// A preview is composed from nothing, and the screen only where it has changed.
static void expect_screen_equals_preview(int round, int step)
{
    Surface screen = screen_surface();
    const DwinemuScreen *preview = dwinemu_preview(bench.panel, 0);
    assert_ptr_not_equal(preview->pixels, screen.pixels);
    if (memcmp(preview->pixels, screen.pixels, surface_bytes(&screen)) != 0)
        fail_at(HERE, "the partial redraw differs from a full one in round %d, step %d", round, step);
}

TEST(a_partial_redraw_equals_a_full_one_whatever_ram_holds)
{
    enum { ROUNDS = 24, STEPS = 12 };
    uint32_t seed = 1;
    int busy_screens = 0;
    for (int round = 0; round < ROUNDS; round++) {
        boot_random_page(&seed, round);
        for (int step = 0; step < STEPS; step++) {
            scramble(&seed, step < STEPS - 2 ? 6 : 300);
            expect_screen_equals_preview(round, step);
            busy_screens += count_of(page_colour(0)) < BENCH_WIDTH * BENCH_HEIGHT;
        }
        assert_non_null(dwinemu_describe(bench.panel, "controls"));
        size_t texts;
        dwinemu_texts(bench.panel, &texts);
    }
    assert_true(busy_screens > ROUNDS * STEPS * 3 / 4);
}
