// Frames, settings and the examples of DWIN's command demonstration. CRCs were worked out with another program.
#include "tests/dgus1/panel.h"

TEST(a_card_with_config_txt_and_fixed_slots_is_dgus1)
{
    boot_dgus1(NULL, "R1=03");
    expect_contains(dwinemu_describe(bench.panel, "status"), "\"panel\": \"dgus1\"");
    assert_int_equal(dwinemu_baud(bench.panel, DWINEMU_MAIN_UART), 9600);
    expect_no_warnings();
}

TEST(demonstration_page_switch_and_version)
{
    boot_dgus1("dgus1", "R1=07\nR3=5A\nRA=A5");
    host_sends("5A A5 04 80 03 00 03");
    expect_reply("");
    assert_int_equal(dwinemu_page(bench.panel), 0);
    wait_ms(200);
    assert_int_equal(dwinemu_page(bench.panel), 3);
    host_sends("5A A5 03 81 00 01");
    expect_reply("5A A5 04 81 00 01 47");
}

TEST(demonstration_variable_write_and_read)
{
    boot_dgus1("dgus1", "");
    host_sends("5A A5 05 82 00 10 00 64");
    expect_reply("");
    host_sends("5A A5 04 83 00 10 01");
    expect_reply("5A A5 06 83 00 10 01 00 64");
}

TEST(demonstration_colour_change_through_sp)
{
    add_display(&bench.controls, 0, "5A10 5000 000D 1000 0010 0020 8010 0018 0004 0000 04 6B6D2F73");
    boot_dgus1("dgus1", "");
    host_sends("5A A5 05 82 10 00 00 64");
    expect_text("100km/s");
    int ink = count_of(colour_from_565(0x8010));
    assert_true(ink > 0);
    host_sends("5A A5 05 82 50 03 F8 00");
    assert_int_equal(count_of(0xFF0000), ink);
    assert_int_equal(count_of(colour_from_565(0x8010)), 0);
}

TEST(the_header_is_that_of_r3_and_ra)
{
    boot_dgus1("dgus1", "R3=A5\nRA=5A");
    host_sends("5A A5 03 81 00 01");
    wait_ms(1000);
    expect_reply("");
    host_sends("A5 5A 03 81 00 01");
    expect_reply("A5 5A 04 81 00 01 47");
}

TEST(with_crc_replies_carry_one_and_bad_frames_are_dropped)
{
    boot_dgus1("dgus1", "R2=10");
    host_sends("5A A5 05 81 00 01 E0 28");
    expect_reply("5A A5 06 81 00 01 47 69 BA");
    host_sends("5A A5 05 81 00 01 E0 29");
    expect_reply("");
    expect_diagnostic("crc-mismatch", "0x81");
}

TEST(the_verdict_on_a_crc_comes_before_any_reply)
{
    add_setting("trace=on");
    boot_dgus1("dgus1", "R2=10\nRC=08");
    host_sends("5A A5 06 80 03 00 03 99 E5");
    expect_reply("5A A5 02 80 FF 20 30");
    host_sends("5A A5 06 80 03 00 03 99 E6");
    expect_reply("5A A5 02 80 00 60 70");
    save_and_reload();
    host_sends("5A A5 05 81 00 01 E0 28");
    expect_reply("5A A5 02 81 FF 21 A0 5A A5 06 81 00 01 47 69 BA");
    expect_contains(buffer_text(&bench.trace), "> register 0x03 <- page 3\n< CRC good\n");
    expect_contains(buffer_text(&bench.trace),
                    "> read 1 byte at register 0x00 (version)\n< CRC good\n< register 0x00 = 47 (version)\n");
}

TEST(ram_ends_where_the_model_does)
{
    boot_dgus1("dgus1", "");
    host_sends_frame("82 6FFF 1111 2222");
    host_sends_frame("83 6FFF 02");
    expect_reply("5A A5 08 83 6FFF 02 1111 0000");
    expect_diagnostic("bad-operand", "0x6FFF");
    boot_dgus1("mini", "");
    host_sends_frame("82 2000 1111");
    expect_diagnostic("bad-operand", "0x1FFF");
    expect_registers(0x00, "22");
}

TEST(file_22_is_loaded_only_if_r2_says_so)
{
    add_file("22_Config.bin", "1234 5678");
    boot_dgus1("dgus1", "R2=00");
    expect_vp(0, "0000 0000");
    boot_dgus1("dgus1", "R2=04");
    expect_vp(0, "1234 5678 0000");
}

TEST(rc_chooses_128_controls_a_page)
{
    add_display(&bench.controls, 1, "5A10 FFFF 000D 0000 0010 0020 FFFF 0008 0003");
    boot_dgus1("dgus1", "RC=10");
    show_page(1);
    expect_texts("16 32 0");
}

TEST(r2_sets_the_cycle)
{
    static const struct {
        const char *panel, *config;
        unsigned milliseconds;
    } cases[] = {{"dgus1", "R2=00", 200}, {"dgus1", "R2=01", 160}, {"dgus1", "R2=02", 120},
                 {"dgus1", "R2=03", 80},  {"mini", "R2=01", 125},  {"mini", "R2=02", 100}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        boot_dgus1(cases[i].panel, cases[i].config);
        assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
        host_sends_frame("82 0000 0001");
        assert_int_equal(dwinemu_settled_at(bench.panel), DWINEMU_MS(cases[i].milliseconds));
    }
}

TEST(a_touch_is_uploaded_only_if_r2_says_so)
{
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FE05 FE 0010 00 0007");
    boot_dgus1("dgus1", "R2=08");
    tap(5, 5);
    expect_reply("5A A5 06 83 0010 01 0007");
    boot_dgus1("dgus1", "R2=00");
    tap(5, 5);
    expect_reply("");
    expect_vp(0x10, "0007");
}

TEST(a_turned_panel_is_upright_whichever_way_its_pictures_are_stored)
{
    add_touch(&bench.controls, "0000 0000 0100 0020 0130 0001 FF00 0000");
    boot_dgus1("dgus1", "R2=80");
    assert_int_equal(screen_surface().height, BENCH_WIDTH);
    add_bmp("0.bmp", flat_image(BENCH_HEIGHT, BENCH_WIDTH, 0));
    boot_dgus1("dgus1", "R2=C0");
    assert_int_equal(screen_surface().height, BENCH_WIDTH);
}

TEST(a_bad_line_of_config_txt_is_named)
{
    boot_dgus1(NULL, "R1=07\r\nR2=8\r\n");
    expect_diagnostic("config-line", "CONFIG.txt: line 2, \"R2=8\"");
}

TEST(demonstration_two_channel_curve)
{
    add_display(&bench.controls, 0, "5A20 FFFF 000A 0000 0000 0000 0064 00C8 00C8 0000 F800 0100 01 0A");
    add_display(&bench.controls, 0, "5A20 FFFF 000A 0000 0080 0000 00E4 00C8 00C8 0000 001F 0100 04 0A");
    boot_dgus1("dgus1", "");
    host_sends("5A A5 12 84 12 00 32 00 72 00 9F 00 04 00 17 00 36 00 93 00 1A");
    expect_reply("");
    expect_bounds(0xFF0000, 70, 200 - 0x9F, 100, 200 - 0x17);
    expect_bounds(0x0000FF, 198, 200 - 0x72, 228, 200 - 0x04);
    host_sends_frame("80 EB 57");
    assert_int_equal(count_of(0xFF0000), 0);
    assert_true(count_of(0x0000FF) > 0);
    host_sends_frame("80 EB 55");
    assert_int_equal(count_of(0x0000FF), 0);
    expect_no_warnings();
}

TEST(demonstration_red_circle)
{
    add_bmp("0.bmp", flat_image(800, 480, 0));
    add_display(&bench.controls, 0, "5A21 FFFF 0005 00A0 0000 0000 031F 01DF");
    boot_dgus1("dgus1", "");
    host_sends("5A A5 11 82 00 A0 00 05 00 01 01 64 00 EF 00 64 F8 00 FF 00");
    expect_bounds(0xFF0000, 356 - 100, 239 - 100, 356 + 100, 239 + 100);
    expect_pixel(356, 239, 0);
}

TEST(a_clock_control_follows_the_clock_registers)
{
    add_display(&bench.controls, 0, "5A12 FFFF 000D 0000 0010 0020 FFFF 0008 592D4D2D4420483A513A53");
    boot_dgus1("dgus1", "");
    host_sends_frame("80 1F 5A 31 12 31 00 23 59 58");
    wait_ms(2200);
    expect_text("2032-01-01 00:00:00");
}

TEST(a_card_that_erases_the_flash_is_told_that_it_does_not)
{
    boot_dgus1("dgus1", "RB=5A\r\n");
    expect_diagnostic("not-emulated", "RB=5A");
}
