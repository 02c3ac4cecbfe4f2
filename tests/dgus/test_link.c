// Frames, reads and writes. The CRCs are those printed in the T5L guide, section 4.1.
#include "tests/support/bench.h"

#define ACK "5A A5 03 82 4F 4B "

TEST(a_write_is_acknowledged_and_reads_back)
{
    boot_t5l();
    host_sends("5A A5 05 82 1000 0002");
    expect_reply(ACK);
    host_sends("5A A5 04 83 1000 01");
    expect_reply("5A A5 06 83 1000 01 0002");
    expect_no_warnings();
}

TEST(an_odd_length_keeps_the_low_byte)
{
    boot_t5l();
    host_sends("5A A5 07 82 5000 1122 3344  5A A5 06 82 5000 AABB CC");
    expect_vp(0x5000, "AABB CC44");
}

TEST(a_write_with_no_data_is_acknowledged)
{
    boot_t5l();
    host_sends("5A A5 03 82 5100");
    expect_reply(ACK);
    expect_no_warnings();
}

TEST(addresses_wrap_at_the_end_of_ram)
{
    boot_t5l();
    host_sends_frame("82 FFFF 1234 5678");
    discard_replies();
    host_sends_frame("83 FFFF 02");
    expect_reply("5A A5 08 83 FFFF 02 1234 5678");
    expect_vp(0x0000, "5678");
    expect_vp(0x10000, "0000");
}

TEST(the_longest_read_fills_the_length_byte)
{
    boot_t5l();
    uint8_t reply[300];
    host_sends_frame("83 5000 7D");
    assert_int_equal(dwinemu_take(bench.panel, DWINEMU_MAIN_UART, reply, sizeof reply), 7 + 2 * 0x7D);
    assert_int_equal(reply[2], 0xFE);
    host_sends_frame("83 5000 7E");
    host_sends_frame("83 5000 00");
    expect_reply("");
    assert_int_equal(diagnostic_count("bad-operand"), 2);
}

TEST(with_crc_every_frame_carries_one)
{
    add_setting("crc=on");
    boot_t5l();
    host_sends("5A A5 07 82 1000 3132 CC9B");
    expect_reply("5A A5 05 82 4F 4B A5EF");
    set_vp(0x1001, "005A");
    host_sends("5A A5 06 83 1001 01 ED35");
    expect_reply("");
    expect_diagnostic("crc-mismatch", "0x83");
    expect_vp(0x1000, "3132 005A");
}

TEST(the_cfg_turns_crc_on_and_the_setting_overrides_it)
{
    add_file("T5LCFG.CFG", "54354C4331 B8 00 10 20 28 001C 64 64 03E8");
    boot_t5l();
    host_sends("5A A5 07 82 1000 3132 CC9B");
    expect_reply("5A A5 05 82 4F 4B A5EF");
    assert_true(dwinemu_set(bench.panel, "crc", "off"));
    dwinemu_power_cycle(bench.panel);
    host_sends("5A A5 07 82 1000 3132 CC9B");
    expect_reply(ACK);
    expect_vp(0x1000, "3132 CC9B");
}

TEST(one_kernel_stores_the_crc)
{
    add_setting("crc=on");
    add_setting("crc-stored=on");
    boot_t5l();
    host_sends("5A A5 09 82 1007 1234 5678 756C");
    discard_replies();
    host_sends("5A A5 06 83 1007 03 6A54");
    expect_reply("5A A5 0C 83 1007 03 1234 5678 756C 3D5C");
}

TEST(a_kernel_named_for_no_acks_still_answers_reads)
{
    add_file("T5L_OS_V22_NO RTC_No_Response.BIN", "");
    boot_t5l();
    host_sends("5A A5 05 82 1000 0002  5A A5 04 83 1000 01");
    expect_reply("5A A5 06 83 1000 01 0002");
    assert_true(dwinemu_set(bench.panel, "ack", "on"));
    host_sends("5A A5 05 82 1000 0002");
    expect_reply(ACK);
}

TEST(it_finds_the_header_after_noise)
{
    boot_t5l();
    host_sends("13 A5 5A 00 5A 5A A5 05 82 1000 5AA5  5A A5 04 83 1000 01");
    expect_reply(ACK "5A A5 06 83 1000 01 5AA5");
    expect_diagnostic("frame-length", "13 A5 5A 00 5A");
}

TEST(half_a_frame_is_dropped_after_a_silence)
{
    boot_t5l();
    host_sends("5A A5 09 82 1000");
    wait_ms(499);
    host_sends("00");
    wait_ms(501);
    expect_diagnostic("frame-length", "5A A5 09 82");
    host_sends("5A A5 04 83 1000 01");
    expect_reply("5A A5 06 83 1000 01 0000");
}

TEST(bad_frames_are_consumed_in_silence)
{
    boot_t5l();
    host_sends("5A A5 00  5A A5 02 EB 5A  5A A5 02 83 10  5A A5 04 83 1000 01");
    expect_reply("5A A5 06 83 1000 01 0000");
    expect_diagnostic("unknown-command", "0xEB");
    assert_int_equal(diagnostic_count("frame-length"), 2);
}

TEST(half_a_frame_survives_a_saved_state)
{
    boot_t5l();
    host_sends("5A A5 05 82 10");
    save_and_reload();
    host_sends("00 1234");
    expect_reply(ACK);
    expect_vp(0x1000, "1234");
}

TEST(a_host_at_the_wrong_rate_is_named)
{
    boot_t5l();
    dwinemu_set_host_baud(bench.panel, DWINEMU_MAIN_UART, 117000);
    host_sends_frame("83 1000 01");
    expect_no_warnings();
    dwinemu_set_host_baud(bench.panel, DWINEMU_MAIN_UART, 9600);
    host_sends_frame("83 1000 01");
    expect_diagnostic("baud-mismatch", "9600");
}
