// The wire under timing=real.
#include "tests/support/bench.h"

#define WRITE "5A A5 05 82 5000 1234"
#define ACK "5A A5 03 82 4F 4B"

// At 10000 baud, ten bits take a millisecond.
static void boot_slow(void)
{
    add_setting("timing=real");
    add_setting("baud=10000");
    boot_t5l();
    wait_ms(1000);
}

TEST(bytes_take_their_time_in_both_directions)
{
    boot_slow();
    host_sends(WRITE);
    assert_true(dwinemu_is_busy(bench.panel));
    dwinemu_advance(bench.panel, DWINEMU_MS(8) - 1);
    expect_vp(0x5000, "0000");
    dwinemu_advance(bench.panel, 1);
    expect_vp(0x5000, "1234");
    expect_reply("");
    wait_ms(2);
    expect_reply("5A A5");
    wait_ms(4);
    expect_reply("03 82 4F 4B");
    wait_ms(1000);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
    expect_no_warnings();
}

TEST(bytes_queue_behind_those_on_the_wire)
{
    boot_slow();
    host_sends("5A A5 05 82");
    wait_ms(1);
    host_sends("5000 1234");
    assert_true(dwinemu_settled_at(bench.panel) == DWINEMU_MS(1008));
}

TEST(going_back_to_ideal_timing_keeps_the_order)
{
    boot_slow();
    host_sends(WRITE);
    assert_true(dwinemu_set(bench.panel, "timing", "ideal"));
    host_sends("5A A5 04 83 5000 01");
    wait_ms(8);
    expect_reply(ACK "5A A5 06 83 5000 01 1234");
}

TEST(a_panel_is_deaf_after_power_on_and_after_a_reset)
{
    add_setting("timing=real");
    boot_t5l();
    for (uint64_t boots = 1; boots <= 2; boots++) {
        host_sends(WRITE);
        wait_ms(1000);
        expect_reply("");
        assert_int_equal(diagnostic_count("sent-while-booting"), boots);
        host_sends(WRITE);
        wait_ms(10);
        expect_reply(ACK);
        dwinemu_power_cycle(bench.panel);
    }
}

TEST(every_family_is_deaf_as_it_boots)
{
    static const char *const panels[] = {"t5", "dgus1", "mini", "ta", "t5l-ta", "t5uic1"};
    add_setting("timing=real");
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        boot(panels[i]);
        host_sends("00");
        wait_ms(10);
        expect_diagnostic("sent-while-booting", "lost");
    }
}

TEST(under_ideal_timing_nothing_is_lost)
{
    boot_t5l();
    host_sends(WRITE);
    expect_reply(ACK);
    expect_no_warnings();
    dwinemu_set_host_baud(bench.panel, DWINEMU_MAIN_UART, 9600);
    host_sends(WRITE);
    expect_reply(ACK);
    expect_diagnostic("baud-mismatch", "9600");
}

TEST(a_host_more_than_three_percent_off_is_unheard)
{
    boot_slow();
    dwinemu_set_host_baud(bench.panel, DWINEMU_MAIN_UART, 10301);
    host_sends(WRITE);
    wait_ms(100);
    expect_reply("");
    assert_int_equal(diagnostic_count("baud-mismatch"), 1);
    dwinemu_set_host_baud(bench.panel, DWINEMU_MAIN_UART, 10300);
    host_sends(WRITE);
    wait_ms(100);
    expect_reply(ACK);
}

TEST(a_host_a_second_ahead_of_the_wire_is_told_once_and_loses_nothing)
{
    boot_slow();
    for (int frames = 0; frames < 125; frames++)
        host_sends("5A A5 05 82 5000 %04X", frames);
    assert_int_equal(diagnostic_count("uart-flood"), 0);
    host_sends(WRITE WRITE);
    host_sends(WRITE);
    assert_int_equal(diagnostic_count("uart-flood"), 1);
    dwinemu_settle(bench.panel);
    expect_vp(0x5000, "1234");
}
