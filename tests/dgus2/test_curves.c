// The system variables that feed the curve buffers. Frames written out in full are from the T5L guide, 5.1.
#include "tests/dgus2/host.h"

TEST(blocks_of_samples_are_appended_at_once)
{
    boot_t5();
    host_sends_frame("82 0310 5AA5 0100 0002 0032 0064");
    host_sends_frame("82 0310 5AA5 0200 0701 FFFF 0001 0096");
    expect_vp(0x0310, "0000 0200");
    expect_vp(0x1000, "0032 0064 0096");
    expect_vp(0x4800, "FFFF");
    expect_vp(0x0300, "0003 0003");
    expect_vp(0x030E, "0001 0001");
    expect_no_warnings();
}

TEST(a_ring_wraps_and_is_cleared_by_its_length)
{
    boot_t5l();
    host_writes(0x0302, "07FF 07FF");
    host_writes(0x0310, "5AA5 0100 0102 1111 2222");
    expect_vp(0x1FFF, "1111 0000");
    expect_vp(0x1800, "2222");
    expect_vp(0x0302, "0001 0800");
    host_writes(0x0303, "0000");
    host_writes(0x0310, "5AA5 0100 0101 3333");
    expect_vp(0x0302, "0002 0001");
}

TEST(a_block_that_does_not_fit_is_dropped)
{
    boot_t5l();
    host_writes(0x0310, "5AA5 0200 0001 1111 0801 2222");
    expect_diagnostic("bad-operand", "block 2 of 2");
    host_writes(0x0310, "5AA5 0100 006F");
    expect_diagnostic("bad-operand", "block 1 of 1");
    expect_vp(0x0300, "0001 0001");
}

TEST(the_longest_block_has_0x6e_samples)
{
    boot_t5l();
    host_writes(0x037F, "1111 2222");
    host_writes(0x0310, "5AA5 0100 006E");
    expect_vp(0x0300, "006E 006E");
    expect_vp(0x106C, "1111 2222 0000");
    expect_no_warnings();
}

TEST(a_variable_is_sampled_at_its_interval)
{
    boot_t5l();
    host_sends("5A A5 05 82 6000 0032  5A A5 07 82 0380 5A0A 6000");
    wait_ms(250);
    host_sends("5AA5 05 82 6000 0064");
    save_and_reload();
    wait_ms(50);
    expect_vp(0x0300, "0003 0003");
    expect_vp(0x1000, "0032 0032 0064");
    host_writes(0x0380, "00");
    wait_ms(1000);
    expect_vp(0x0300, "0003 0003");
    assert_int_equal(dwinemu_next_event(bench.panel), DWINEMU_NEVER);
}

TEST(all_eight_channels_are_sampled)
{
    boot_t5l();
    set_vp(0x6000, "0000 0001 0002 0003 0004 0005 0006 0007");
    host_sends("5AA5 23 82 0380 5A0A 6000 5A0A 6001 5A0A 6002 5A0A 6003 5A0A 6004 5A0A 6005 5A0A 6006 5A0A 6007");
    wait_ms(1000);
    expect_vp(0x0300, "000A 000A 000A 000A 000A 000A 000A 000A 000A 000A 000A 000A 000A 000A 000A 000A");
    expect_vp(0x1809, "0001 0000");
    expect_vp(0x4809, "0007 0000");
}

TEST(starting_one_channel_does_not_delay_another)
{
    boot_t5l();
    host_sends("5A A5 07 82 0380 5A0A 6000");
    wait_ms(60);
    host_sends("5AA5 07 82 0382 5A03 6001");
    wait_ms(40);
    expect_vp(0x0300, "0001 0001 0001 0001");
}
