// The clock's system variables.
#include "tests/dgus2/host.h"

TEST(the_clock_starts_on_the_first_day_of_2026_a_thursday)
{
    boot_t5l();
    expect_vp(0x0010, "1A01 0104 0000 0000");
    wait_ms(3723 * 1000);
    host_sends_frame("83 0010 04");
    expect_reply("5A A5 0C 83 0010 04 1A01 0104 0102 0300");
    wait_ms(1000);
    host_sends_frame("87 000009 01");
    expect_reply("5A A5 09 87 000009 01 0102 0400");
}

TEST(an_unwatched_clock_needs_no_timer)
{
    boot_t5l();
    wait_ms(100);
    assert_int_equal(dwinemu_next_event(bench.panel), DWINEMU_NEVER);
}

// The guide's example calls a Tuesday Sunday, and reads it back so.
TEST(a_written_time_runs_on_with_the_weekday_that_it_was_given)
{
    boot_t5l();
    host_sends("5A A5 0B 82 0010 13 0A 01 00 0B 0C 0D 00  5A A5 04 83 00 10 04");
    expect_reply(ACK "5A A5 0C 83 00 10 04 13 0A 01 00 0B 0C 0D 00");
    save_and_reload();
    wait_ms(13 * 3600 * 1000);
    expect_vp(0x0010, "130A 0201 000C 0D00");
}

TEST(a_write_to_one_word_keeps_the_others_running)
{
    boot_t5l();
    wait_ms(5000);
    host_writes(0x0012, "0C22");
    expect_vp(0x0010, "1A01 0104 0C22 0500");
}

TEST(setting_the_chip_derives_the_weekday_and_outlasts_a_reset)
{
    boot_t5();
    host_writes(0x009C, "5AA5 1802 1C17 3B3B");
    expect_vp(0x009C, "0000 1802");
    expect_vp(0x0010, "1802 1C03 173B 3B00");
    host_resets();
    wait_ms(1000);
    expect_vp(0x0010, "1802 1D04 0000 0000");
}

TEST(a_date_that_does_not_exist_is_refused)
{
    boot_t5l();
    host_writes(0x009C, "5AA5 2612 3100 0000");
    expect_diagnostic("bad-operand", "binary, not BCD");
    expect_vp(0x0010, "1A01 0104");
}

TEST(a_variable_kept_in_the_clocks_words_raises_no_warning)
{
    boot_t5l();
    host_writes(0x0010, "00C8");
    expect_vp(0x0010, "00C8");
    wait_ms(1000);
    expect_vp(0x0010, "1A01 0104 0000 0100");
    expect_no_warnings();
}

TEST(the_setting_rtc_shows_at_once)
{
    boot_t5l();
    assert_true(dwinemu_set(bench.panel, "rtc", "2030-06-15T08:09:10"));
    expect_vp(0x0010, "1E06 0F06 0809 0A00");
}

TEST(a_number_that_shows_the_seconds_moves_by_itself)
{
    add_display(&bench.controls, 1, "5A10 FFFF 000D 0013 0010 0020 FFFF 0008 0002 0002");
    boot_t5l();
    show_page(1);
    wait_ms(42 * 1000);
    expect_texts("16 32 42");
    show_page(0);
    wait_ms(2000);
    assert_int_equal(dwinemu_next_event(bench.panel), DWINEMU_NEVER);
}
