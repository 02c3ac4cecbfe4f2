// The system variables that reach flash. Frames written out in full are from the T5L guide, 5.1.
// The checksums are those that Python's zlib.crc32 and a bitwise CRC-16/MODBUS give.
#include "core/panel.h"
#include "tests/dgus2/host.h"

TEST(the_database_keeps_words_across_a_reset)
{
    boot_t5l();
    host_sends("5A A5 07 82 1002 12 34 56 78  5A A5 0B 82 0008 A500 0002 1002 0002");
    expect_vp(0x0008, "0000 0002 1002 0002");
    host_resets();
    host_sends("5A A5 0B 82 0008 5A00 0002 2000 0002");
    expect_vp(0x2000, "1234 5678");
    host_writes(0x0008, "5A03 FFFE 2000 0002");
    expect_vp(0x2000, "FFFF FFFF");
    expect_no_warnings();
}

TEST(a_lib_file_fills_its_block_of_the_database)
{
    add_file("3_version.lib", "0102 0304");
    boot_t5();
    host_writes(0x0008, "5A00 1800 5000 0002");
    expect_vp(0x5000, "0102 0304");
    host_writes(0x0008, "5A02 8000 5000 0002");
    expect_diagnostic("bad-operand", "0x027FFF");
}

TEST(odd_arguments_are_named)
{
    boot_t5l();
    host_writes(0x0008, "A500 0001 5001 0003");
    host_writes(0x00AA, "5A01 2000 0000 5003 0002 0000");
    expect_diagnostic("odd-flash-argument", "address 0x0001");
    expect_diagnostic("odd-flash-argument", "VP 0x5001");
    expect_diagnostic("odd-flash-argument", "length 0x0003");
    expect_diagnostic("odd-flash-argument", "VP 0x5003");
}

TEST(settings_read_from_the_database_take_effect)
{
    add_file("0.lib", "2A64 03E8");
    boot_t5l();
    host_writes(0x0008, "5A00 0000 0082 0002");
    assert_int_equal(dwinemu_backlight(bench.panel), 42);
}

TEST(a_read_that_starts_itself_again_does_not_hang)
{
    add_file("0.lib", "5A00 0000 0008 0004");
    boot_t5l();
    host_writes(0x0008, "5A00 0000 0008 0004");
    wait_ms(1000);
    expect_vp(0x0008, "5A00 0000 0008 0004");
}

TEST(code_updates_reach_the_flash)
{
    add_setting("cpu=off");
    boot_t5l();
    set_vp(0x8000, "3132 3334 3536 3738 3900");
    set_vp(0xFFFF, "ABCD");
    host_writes(0x0006, "5A10 8000");
    expect_vp(0x0006, "0010 8000");
    host_writes(0x00E0, "5A02 0009");
    expect_vp(0x00E0, "0002 4B37");
    host_writes(0x0006, "5AA5 8000");
    uint8_t last[2];
    storage_read(bench.panel, REGION_8051_CODE, 0xFFFE, last, sizeof last);
    expect_hex(last, sizeof last, "ABCD");
}

TEST(t5_takes_no_8051_code)
{
    boot_t5();
    host_writes(0x0006, "5AA5 8000");
    expect_diagnostic("bad-operand", "no type 0xA5");
}

TEST(libraries_and_lib_files_are_checked_in_blocks_of_4_kb)
{
    add_file("40.bin", "313233343536373839");
    add_file("2.lib", "313233343536373839");
    boot_t5l();
    host_writes(0x00E0, "5A00 2802");
    expect_vp(0x00E0, "0000 3F97");
    host_writes(0x00E0, "5A03 0002");
    expect_vp(0x00E0, "0003 BF2E");
    host_writes(0x00E0, "5A01 0000");
    expect_diagnostic("bad-operand", "memory 0x01");
}

TEST(words_are_read_from_a_slot_from_16_on)
{
    add_file("16.bin", "0000 1111 2222 3333");
    add_file("15.bin", "4444 4444");
    boot_t5l();
    host_writes(0x00AA, "5A01 10 000002 5000 0004 0000");
    expect_vp(0x00AA, "0001");
    expect_vp(0x5000, "2222 3333 FFFF FFFF 0000");
    host_writes(0x00AA, "5A01 0F 000000 5000 0002 0000");
    expect_vp(0x5000, "2222");
    expect_diagnostic("bad-operand", "slot 15 cannot be read");
}

static Buffer icl_of_one_page(Colour colour, size_t least_size)
{
    Buffer file = {0};
    write_icl(&file, &(NumberedImage){0, flat_image(BENCH_WIDTH, BENCH_HEIGHT, colour)}, 1, ICL_WORD_ALIGNED, 100);
    buffer_pad(&file, least_size, 0);
    return file;
}

TEST(the_guides_download_of_file_32)
{
    boot_t5l();
    Buffer file = icl_of_one_page(grey(200), 0);
    host_stages(0x8000, file.data, file.size);
    host_sends("5A A5 0F 82 00AA 5A 02 01 00 80 00 00 14 00 00 00 00  5A A5 04 83 00 AA 01");
    expect_reply(ACK "5A A5 06 83 00 AA 01 00 02");
    host_sends("5A A5 07 82 00 04 55 AA 5A A5");
    expect_flash(32 * (uint64_t)SLOT_SIZE, file.data, file.size);
    expect_pixel(0, 0, grey(200));
    wait_ms(10000);
    expect_no_warnings();
    buffer_free(&file);
}

TEST(the_refresh_waits_for_the_delay_after_a_block)
{
    boot_t5l();
    Buffer file = icl_of_one_page(grey(200), 0x10000);
    host_downloads(32, &file, 1000);
    wait_ms(900);
    save_and_reload();
    expect_pixel(0, 0, page_colour(0));
    wait_ms(120);
    expect_pixel(0, 0, grey(200));
    expect_no_warnings();
    buffer_free(&file);
}

TEST(rewriting_the_pages_under_a_running_refresh_is_named)
{
    boot_t5l();
    Buffer file = icl_of_one_page(grey(200), 0x10000);
    host_downloads(40, &file, 0);
    expect_no_warnings();
    host_downloads(32, &file, 0);
    expect_diagnostic("flash-write-while-running", "page 0 is drawn from 32.icl");
    buffer_free(&file);
}

TEST(another_file_over_the_pages_blackens_the_screen)
{
    boot_t5l();
    show_page(2);
    host_writes(0x00AA, "5A 02 01 00 80 00 00 00 00 00 00 00");
    expect_diagnostic("flash-write-wrong-slot", "block 0x0100 overwrites the start of 32.icl");
    expect_pixel(0, 0, COLOUR_BLACK);
}

TEST(staging_over_a_variable_is_named_unless_a_reset_follows)
{
    add_display(&bench.controls, 4, "5A10 FFFF 000D BFFF 0010 0020 FFFF 0008 0003");
    boot_t5l();
    host_writes(0x00AA, "5A02 0140 C000 0000 0000 0000");
    wait_ms(5000);
    host_writes(0x00AA, "5A02 0140 8000 1770 0000 0000");
    wait_ms(6500);
    host_resets();
    wait_ms(5000);
    expect_no_warnings();
    host_writes(0x00AA, "5A02 0140 8000 0000 0000 0000");
    wait_ms(1000);
    expect_diagnostic("staging-clobbers-vp", "0xBFFF");
}

TEST(slots_are_copied)
{
    add_file("20.bin", "1111");
    add_file("21.bin", "2222");
    add_file("42.bin", "3333");
    boot_t5l();
    host_writes(0x00AA, "5A03 0014 0028 0002 0000 0000");
    expect_flash(40 * (uint64_t)SLOT_SIZE, "\x11\x11\xFF", 3);
    expect_flash(41 * (uint64_t)SLOT_SIZE, "\x22\x22\xFF", 3);
    expect_flash(42 * (uint64_t)SLOT_SIZE, "\x33\x33\xFF", 3);
    host_writes(0x00AA, "5A03 0014 0028 0011 0000 0000");
    expect_diagnostic("bad-operand", "17 slots");
}

TEST(nand_is_written_checked_and_copied_to_a_slot)
{
    add_t5l_cfg(0x06, "40");
    boot_t5l();
    set_vp(0x8000, "1234");
    host_writes(0x00AA, "5A04 0004 1000 8000 0100 0000");
    host_writes(0x00AA, "5A05 0004 0000 0002 0000 0000");
    expect_vp(0x00AA, "0005 0004 0000 0002 4C5D96F4");
    // Writing at the start of an erase block wipes the rest of it.
    host_writes(0x00AA, "5A04 0004 0000 8000 0100 0000");
    host_writes(0x00AA, "5A05 0004 0000 0002 0000 0000");
    expect_vp(0x00AE, "747336B2");
    host_writes(0x00AA, "5A06 0004 0000 0028 0001 0000");
    expect_flash(40 * (uint64_t)SLOT_SIZE, "\x12\x34\x00", 3);
    expect_no_warnings();
}

TEST(libraries_from_0xc0_on_are_in_nand)
{
    add_t5l_cfg(0x06, "40");
    add_images("193.icl", &(NumberedImage){0, flat_image(BENCH_WIDTH, BENCH_HEIGHT, grey(200))}, 1);
    boot_t5l();
    host_writes(0x00AA, "5A06 0080 0000 00C2 0001 0000");
    host_writes(0x00DE, "5A00 00C2");
    expect_pixel(0, 0, grey(200));
}

TEST(nand_commands_are_refused_without_the_chip_or_outside_it)
{
    add_t5l_cfg(0x06, "00");
    boot_t5l();
    host_writes(0x00AA, "5A04 0000 0000 8000 0100 0000");
    expect_diagnostic("bad-operand", "needs NAND");
    add_t5l_cfg(0x06, "40");
    boot_t5l();
    host_writes(0x00AA, "5A04 0800 0000 8000 0100 0000");
    host_writes(0x00AA, "5A04 0000 0800 8000 0100 0000");
    host_writes(0x00AA, "5A10 0000 0000 0000 0000 0000");
    expect_diagnostic("bad-operand", "4 KB from 0x08000000");
    expect_diagnostic("bad-operand", "multiple of 4 KB");
    expect_diagnostic("bad-operand", "no mode 0x10");
}

TEST(under_real_timing_a_block_takes_its_time)
{
    add_setting("timing=real");
    boot_t5l();
    wait_ms(1000);
    set_vp(0x8000, "1234");
    set_vp(0x00AA, "5A02 0140 8000 0000 0000 0000");
    wait_ms(100);
    save_and_reload();
    expect_vp(0x00AA, "5A02");
    expect_flash(40 * (uint64_t)SLOT_SIZE, "\xFF\xFF", 2);
    wait_ms(120);
    expect_vp(0x00AA, "0002");
    expect_flash(40 * (uint64_t)SLOT_SIZE, "\x12\x34", 2);
    expect_no_warnings();
}

TEST(under_real_timing_an_early_command_replaces_the_one_in_progress)
{
    add_setting("timing=real");
    boot_t5l();
    set_vp(0x00AA, "5A02 0140 8000 0000 0000 0000");
    wait_ms(50);
    set_vp(0x00AA, "5A02 0148 8000 0000 0000 0000");
    wait_ms(1000);
    expect_diagnostic("command-busy", "0x00AA");
    expect_flash(40 * (uint64_t)SLOT_SIZE, "\xFF\xFF", 2);
    expect_flash(41 * (uint64_t)SLOT_SIZE, "\x00\x00", 2);
}

// Hosts that do not poll allow 30 ms.
TEST(under_real_timing_a_small_transfer_ends_in_the_next_cycle)
{
    add_setting("timing=real");
    boot_t5l();
    set_vp(0x0008, "A500 0000 5000 0002");
    expect_vp(0x0008, "A500");
    wait_ms(20);
    expect_vp(0x0008, "0000");
}
