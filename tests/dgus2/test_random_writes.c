// Random commands to the system variables must neither crash nor hang, and a saved state must resume them exactly.
#include "core/dgus2/system/system.h"
#include "tests/dgus2/host.h"

enum { ROUNDS = 5000, MOST_WORDS = 40 };

static const SystemVariable *random_variable(uint32_t *seed)
{
    size_t count = 1;
    while (system_variables[count].name)
        count++;
    return &system_variables[next_random(seed) % count];
}

// Mostly small numbers, since others are refused before they reach far.
static uint8_t random_byte(uint32_t *seed)
{
    static const uint8_t limits[] = {0, 0, 0, 1, 3, 7, 0x3F, 0xFF};
    uint8_t limit = limits[next_random(seed) % COUNT_OF(limits)];
    return (uint8_t)(next_random(seed) & limit);
}

static void write_at_random(uint32_t *seed)
{
    const SystemVariable *variable = random_variable(seed);
    uint8_t bytes[2 * MOST_WORDS];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = random_byte(seed);
    if (next_random(seed) % 8 != 0)
        bytes[0] = variable->marker == MARKER_EITHER && bytes[0] % 2 ? MARKER_INVERTED : MARKER;
    if (variable->marker == MARKER_WORD)
        bytes[1] = MARKER_INVERTED;
    size_t size =
        next_random(seed) % 8 != 0 ? 2 * min_size(variable->words, MOST_WORDS) : 1 + next_random(seed) % sizeof bytes;
    // An earlier write may have switched the CRC on.
    dwinemu_set(bench.panel, "crc", "off");
    host_stages(variable->vp, bytes, size);
}

static void play(uint32_t seed, int rounds)
{
    for (int round = 0; round < rounds; round++) {
        write_at_random(&seed);
        uint32_t choice = next_random(&seed) % 64;
        if (choice < 24)
            wait_ms(choice * 4);
        if (choice == 0)
            dwinemu_screen(bench.panel);
        if (choice == 1)
            tap(20, 20);
        if (choice == 2)
            dwinemu_power_cycle(bench.panel);
    }
}

static Buffer system_area(void)
{
    Buffer copy = {0};
    uint16_t words[0x1000];
    assert_true(dwinemu_read(bench.panel, 0, words, COUNT_OF(words)));
    buffer_append(&copy, words, sizeof words);
    return copy;
}

static void check_random_writes(void (*boot_model)(void), uint32_t seed)
{
    add_setting("audio=on");
    add_setting("cpu=off");
    add_touch(&bench.controls, RETURN_KEY);
    add_display(&bench.controls, 0, "5A10 FFFF 000D 5000 0010 0020 FFFF 0008 0003");
    boot_model();
    play(seed, ROUNDS);
    size_t size;
    const void *saved = dwinemu_save(bench.panel, &size);
    Buffer state = {0};
    buffer_append(&state, saved, size);
    play(seed + 1, ROUNDS / 20);
    Buffer first = system_area();
    assert_true(dwinemu_load(bench.panel, state.data, state.size));
    play(seed + 1, ROUNDS / 20);
    Buffer second = system_area();
    assert_memory_equal(first.data, second.data, first.size);
    buffer_free(&state);
    buffer_free(&first);
    buffer_free(&second);
}

TEST(on_t5l)
{
    add_t5l_cfg(0x05, "78 40");
    check_random_writes(boot_t5l, 1);
}

TEST(on_t5l_under_real_timing)
{
    add_setting("timing=real");
    check_random_writes(boot_t5l, 2);
}

TEST(on_t5)
{
    check_random_writes(boot_t5, 3);
}
