// Faults on demand.
#include <string.h>

#include "tests/support/bench.h"

#define ASK "5A A5 04 83 5000 01"
#define ZERO "5A A5 06 83 5000 01 0000"

enum { ASKS = 1000, REPLY_SIZE = 9 };

static void set(const char *key, const char *value)
{
    assert_true(dwinemu_set(bench.panel, key, value));
}

static void take_all(Buffer *heard)
{
    for (uint8_t byte; dwinemu_take(bench.panel, DWINEMU_MAIN_UART, &byte, 1) == 1;)
        buffer_append_byte(heard, byte);
}

static Buffer ask_often(const char *key, const char *value)
{
    boot_t5l();
    set("fault-direction", "to-host");
    set(key, value);
    for (int i = 0; i < ASKS; i++)
        host_sends(ASK);
    Buffer heard = {0};
    take_all(&heard);
    return heard;
}

// The margins here are five standard deviations.
TEST(bytes_are_lost_at_the_rate_given)
{
    Buffer heard = ask_often("lose-bytes", "10%");
    assert_in_range(heard.size, 8100 - 143, 8100 + 143);
    buffer_free(&heard);
}

TEST(a_corrupted_byte_has_one_bit_flipped)
{
    Buffer heard = ask_often("corrupt-bytes", "0.1");
    assert_int_equal(heard.size, ASKS * REPLY_SIZE);
    size_t wrong = 0;
    for (size_t i = 0; i < heard.size; i++) {
        unsigned flipped = heard.data[i] ^ (uint8_t) "\x5A\xA5\x06\x83\x50\x00\x01\x00\x00"[i % REPLY_SIZE];
        assert_int_equal(flipped & (flipped - 1), 0);
        wrong += flipped != 0;
    }
    assert_in_range(wrong, 900 - 143, 900 + 143);
    buffer_free(&heard);
}

TEST(a_direction_can_be_spared)
{
    boot_t5l();
    set("lose-bytes", "100%");
    host_sends("5A A5 05 82 5000 0001");
    expect_vp(0x5000, "0000");
    set("fault-direction", "to-host");
    host_sends("5A A5 05 82 5000 0001");
    expect_vp(0x5000, "0001");
    expect_reply("");
}

// These are the bytes that a TTL port received from a panel set to RS-232.
TEST(an_inverted_line_gives_what_a_real_one_did)
{
    boot_t5l();
    set_vp(0x3000, "0001");
    set("fault-direction", "to-host");
    set("inverted-line", "on");
    host_sends("5A A5 04 83 3000 01");
    expect_reply("A9 CB F9 F6 FD FF FD 00");
}

TEST(a_late_reply_holds_back_those_behind_it)
{
    boot_t5l();
    set("reply-delay", "50ms");
    host_sends(ASK);
    set("late-replies", "0%");
    host_sends("5A A5 05 82 5000 0001");
    wait_ms(49);
    expect_reply("");
    wait_ms(1);
    expect_reply(ZERO "5A A5 03 82 4F 4B");
}

TEST(a_power_cut_strikes_once_in_mid_reply)
{
    add_setting("timing=real");
    add_setting("baud=10000");
    add_setting("power-cut=1009.5ms");
    boot_t5l();
    set_vp(0x5000, "0001");
    wait_ms(1000);
    host_sends(ASK);
    save_and_reload();
    wait_ms(1000);
    expect_reply("5A A5");
    expect_vp(0x5000, "0000");
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

// Sends the same bytes at the same instants, in pieces of a given size, and cuts the time as finely.
static Buffer rough_ride(const char *seed, const char *timing, size_t piece, bool reloads)
{
    static const uint8_t frames[] = {0x5A, 0xA5, 5, 0x82, 0x50, 0, 0x12, 0x34, 0x5A, 0xA5, 4, 0x83, 0x50, 0, 2};
    static const char *const faults[][2] = {
        {"lose-bytes", "1%"}, {"corrupt-bytes", "1%"}, {"reply-delay", "3ms"}, {"late-replies", "30%"}};
    boot_t5l();
    set("fault-seed", seed);
    set("timing", timing);
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        set(faults[i][0], faults[i][1]);
    wait_ms(1000);
    Buffer heard = {0};
    for (int round = 0; round < 200; round++) {
        for (size_t at = 0; at < sizeof frames; at += piece)
            dwinemu_feed(bench.panel, DWINEMU_MAIN_UART, frames + at, piece);
        for (size_t at = 0; at < sizeof frames; at += piece)
            dwinemu_advance(bench.panel, DWINEMU_US(70 * piece));
        if (reloads && round % 64 == 9)
            save_and_reload();
        take_all(&heard);
        buffer_append_byte(&heard, '|');
    }
    return heard;
}

static bool equal_and_free(const Buffer *kept, Buffer other)
{
    bool equal = kept->size == other.size && memcmp(kept->data, other.data, other.size) == 0;
    buffer_free(&other);
    return equal;
}

TEST(the_seed_alone_decides_however_bytes_and_time_are_split_or_saved)
{
    static const char *const timings[] = {"ideal", "real"};
    for (size_t i = 0; i < COUNT_OF(timings); i++) {
        Buffer whole = rough_ride("7", timings[i], 15, false);
        assert_true(whole.size > 600);
        assert_true(equal_and_free(&whole, rough_ride("7", timings[i], 1, false)));
        assert_true(equal_and_free(&whole, rough_ride("7", timings[i], 5, true)));
        assert_false(equal_and_free(&whole, rough_ride("8", timings[i], 15, false)));
        buffer_free(&whole);
    }
}
