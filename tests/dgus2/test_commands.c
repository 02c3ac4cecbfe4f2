// The serial commands, and the port's settings. Frames with a CRC are those printed in the T5L guide, 4.1 and 5.1.
#include "tests/dgus2/host.h"

TEST(the_guides_frames_of_section_4_2)
{
    boot_t5l();
    host_sends("5AA5 05 82 1000 0002  5AA5 05 82 1001 000A  5AA5 05 82 1002 000B  5AA5 07 82 2001 000A 000B");
    expect_reply(ACK ACK ACK ACK);
    expect_vp(0x1001, "000A 000B");
    expect_vp(0x2001, "000A 000B");
    host_sends("5A A5 04 83 1000 01");
    expect_reply("5A A5 06 83 1000 01 0002");
}

TEST(the_guides_frames_with_a_crc)
{
    add_t5l_cfg(0x05, "B8");
    add_touch(&bench.controls, "0000 000A 000A 0032 0032 FF00 FF00 FE05 FE10 0100 005A");
    boot_t5l();
    host_sends("5AA5 07 82 10 00 31 32 CC 9B");
    expect_reply("5AA5 05 82 4F 4B A5 EF");
    tap(20, 20);
    expect_reply("5AA5 08 83 10 01 01 00 5A 0E 2C");
    expect_vp(0x0081, "10B8");
}

TEST(registers_are_written_and_read)
{
    boot_t5l();
    host_sends("5A A5 07 80 00 0A 11223344  5A A5 04 80 08 FF 55");
    expect_reply("5A A5 03 80 4F 4B  5A A5 03 80 4F 4B");
    host_sends("5A A5 04 81 00 0A 04");
    expect_reply("5A A5 08 81 00 0A 04 11223344");
    host_sends_frame("81 08 FF 01");
    expect_reply("5A A5 05 81 08 FF 01 55");
    expect_no_warnings();
}

TEST(register_reads_that_cannot_be_answered_get_no_reply)
{
    boot_t5();
    host_sends_frame("81 09 00 01");
    host_sends_frame("81 00 00 00");
    host_sends_frame("81 00 00 FC");
    expect_reply("");
    expect_diagnostic("bad-operand", "no register page 0x09");
    expect_diagnostic("bad-operand", "count of 252 gets no reply; ask for 1 to 251");
}

TEST(command_84_deals_samples_to_the_channels_of_its_mask)
{
    boot_t5l();
    host_sends_frame("84 83 0001 0002 0003 0004 0005 0006");
    expect_reply("5A A5 03 84 4F 4B");
    expect_vp(0x1000, "0001 0004");
    expect_vp(0x1800, "0002 0005");
    expect_vp(0x4800, "0003 0006");
    expect_vp(0x0300, "0002 0002 0002 0002 0000 0000");
}

TEST(double_words_reach_both_banks)
{
    boot_t5l();
    host_sends_frame("86 007FFF 1111 2222 3333 4444");
    expect_reply("5A A5 03 86 4F 4B");
    expect_vp(0xFFFE, "1111 2222");
    expect_vp(0x10000, "3333 4444");
    expect_vp(0x0000, "0000");
    host_sends_frame("87 007FFF 02");
    expect_reply("5A A5 0D 87 007FFF 02 1111 2222 3333 4444");
    expect_no_warnings();
}

TEST(double_words_reach_the_system_variables)
{
    boot_t5l();
    host_sends_frame("86 000042 5A01 0002");
    wait_ms(20);
    assert_int_equal(dwinemu_page(bench.panel), 2);
}

TEST(double_words_past_the_ram_or_the_frame_are_refused)
{
    boot_t5l();
    host_sends_frame("87 010000 01");
    host_sends_frame("87 000800 3F");
    expect_reply("");
    expect_diagnostic("bad-operand", "no double word 0x010000");
    expect_diagnostic("bad-operand", "ask for 1 to 62");
}

TEST(t5_has_no_double_words)
{
    boot_t5();
    host_sends_frame("87 000800 01");
    expect_reply("");
    expect_diagnostic("unknown-command", "0x87");
}

TEST(the_editors_download_is_named)
{
    boot_t5l();
    host_sends("5A A5 03 8F 55 20");
    expect_reply("");
    expect_diagnostic("not-emulated", "0x8F");
}

static uint32_t baud(void)
{
    return dwinemu_baud(bench.panel, DWINEMU_MAIN_UART);
}

TEST(the_baud_rate_changes_at_run_time)
{
    boot_t5l();
    host_sends("5AA5 07 82 000C 5A00 0150");
    expect_reply(ACK);
    assert_int_equal(baud(), 9600);
    expect_vp(0x000C, "A500 0150");
    host_sends("5AA5 07 82 000C 5A00 001C");
    assert_int_equal(baud(), 115200);
}

TEST(the_crc_changes_alone_and_is_acknowledged_in_the_old_mode)
{
    add_setting("baud=250000");
    boot_t5l();
    host_sends("5AA5 05 82 000C 5A80");
    expect_reply(ACK);
    host_sends("5AA5 06 83 0015 01 E6F0");
    expect_reply("5A A5 08 83 00 15 01 00 00 4A 24");
    host_sends("5AA5 07 82 000C 5A00 A6BD");
    expect_reply("5AA5 05 82 4F 4B A5 EF");
    host_sends("5AA5 04 83 000F 01");
    expect_reply("5AA5 06 83 000F 01 6522");
    assert_int_equal(baud(), 250000);
    expect_no_warnings();
}

TEST(both_change_together_until_a_reset)
{
    boot_t5l();
    host_sends("5AA5 07 82 000C 5A80 0150");
    save_and_reload();
    assert_int_equal(baud(), 9600);
    host_sends("5AA5 09 82 000C 5A00 001C BA18");
    expect_reply(ACK "5AA5 05 82 4F 4B A5 EF");
    assert_int_equal(baud(), 115200);
    host_sends("5AA5 07 82 000C 5A80 0150");
    dwinemu_power_cycle(bench.panel);
    assert_int_equal(baud(), 115200);
    assert_string_equal(status_field("crc"), "false");
}

TEST(an_impossible_divisor_leaves_the_baud_rate)
{
    boot_t5l();
    host_writes(0x000C, "5A00 0000");
    assert_int_equal(baud(), 115200);
    expect_diagnostic("bad-operand", "divisor 0x0000");
}

TEST(t5_cannot_change_its_port)
{
    boot_t5();
    host_writes(0x000C, "5A80 0150");
    assert_int_equal(baud(), 115200);
    expect_vp(0x000C, "5A80 0150");
}
