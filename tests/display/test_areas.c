// Curves, bars, QR codes, the controls that rework an area, and those that act when their page is entered.
#include "tests/display/fixture.h"

static void boot_with(const char *record)
{
    add_display(&bench.controls, 0, "%s", record);
    boot_t5l();
}

// The window is from 100,50 to 199,149. The value 1000 is at y = 100, and each 2 more is a pixel higher.
static void boot_curve(void)
{
    boot_with("5A20 5000 000B 0000 0064 0032 00C7 0095 0064 03E8 F800 0080 010A");
    host_sends_frame("82 0310 5AA5 0100 0103 03E8 0410 03D4");
}

TEST(a_curve_has_its_newest_sample_at_the_right)
{
    boot_curve();
    expect_bounds(RED, 179, 80, 199, 110);
    expect_pixel(179, 100, RED);
    expect_pixel(189, 80, RED);
    expect_pixel(199, 110, RED);
    set_vp(0x5000, "0100");
    expect_pixel(100, 110, RED);
    expect_pixel(120, 100, RED);
    set_vp(0x0303, "0000");
    assert_int_equal(count_of(RED), 0);
}

TEST(a_curve_is_cut_to_its_window_and_wraps_round_its_ring)
{
    boot_curve();
    set_vp(0x1FFF, "FFFF");
    set_vp(0x0302, "0003 0800");
    expect_bounds(RED, 159, 50, 199, 149);
}

TEST(a_curve_may_be_thick_and_take_its_colour_from_a_variable)
{
    boot_curve();
    set_vp(0x6000, "07E0");
    set_vp(0x5000, "0040");
    set_vp(0x5007, "6000 0080 010A 0200");
    expect_bounds(GREEN, 178, 79, 199, 111);
}

TEST(a_progress_bar_fills_in_each_direction)
{
    boot_with("5A23 5000 000D 1000 0009 0009 006E 003C FFFF F800 001F 00C8 0064 8000 0000 1001");
    set_vp(0x1000, "0078");
    expect_bounds(WHITE, 9, 9, 110, 60);
    expect_bounds(RED, 10, 10, 29, 59);
    expect_bounds(BLUE, 30, 10, 109, 59);
    expect_vp(0x1001, "0014");
    set_vp(0x500A, "0001");
    expect_bounds(RED, 90, 10, 109, 59);
    set_vp(0x500A, "0002");
    expect_bounds(RED, 10, 50, 109, 59);
    set_vp(0x500A, "0003");
    expect_bounds(RED, 10, 10, 109, 19);
    set_vp(0x500A, "0300");
    set_vp(0x1000, "7000");
    expect_bounds(RED, 9, 9, 110, 60);
    expect_vp(0x1001, "0014");
}

TEST(an_area_scrolls_what_lies_beneath_it_round_and_round)
{
    add_display(&bench.controls, 0, "5A21 FFFF 0008 1000 0000 0000 00FF 00FF");
    boot_with("5A24 5000 0007 0000 000A 000A 001D 001D 0003 0000");
    set_vp(0x1000, "0001 0001 000E 000E F800");
    expect_bounds(RED, 11, 14, 11, 14);
    wait_ms(20);
    save_and_reload();
    expect_bounds(RED, 28, 14, 28, 14);
    set_vp(0x5006, "0100");
    expect_bounds(RED, 23, 14, 23, 14);
    set_vp(0x5006, "0200");
    expect_bounds(RED, 14, 22, 14, 22);
    set_vp(0x5006, "0300");
    expect_bounds(RED, 14, 29, 14, 29);
}

TEST(an_area_is_dimmed_by_a_percentage)
{
    add_display(&bench.controls, 5, "5A26 FFFF 0005 1000 000A 0014 001D 0027");
    boot_t5l();
    show_page(5);
    set_vp(0x1000, "0019");
    expect_bounds(grey(80 / 4), 10, 20, 29, 39);
    set_vp(0x1000, "FFFF");
    expect_pixel(10, 20, page_colour(5));
}

TEST(a_qr_code_grows_past_154_bytes_and_may_have_colours)
{
    boot_with("5A25 5000 0008 1000 000A 0014 0002 0080 07E0 F800");
    assert_int_equal(count_of(RED), 0);
    for (uint32_t i = 0; i < 77; i++)
        set_vp(0x1000 + i, "6162");
    expect_bounds(RED, 10, 20, 10 + 89, 20 + 89);
    assert_int_equal(count_of(RED) + count_of(GREEN), 90 * 90);
    set_vp(0x1000 + 77, "6300");
    expect_bounds(RED, 10, 20, 10 + 145, 20 + 145);
    set_text(0x1000, "a");
    set_vp(0x5004, "0180");
    expect_bounds(RED, 10, 20, 10 + 145, 20 + 145);
}

TEST(a_data_transfer_stores_and_uploads_once_for_each_entry)
{
    const char *words = "0001 0002 0003 0004 0005 0006 0007 0008 0009 000A 000B";
    add_display(&bench.controls, 0, "5A30 FFFF 000D 2000 0000 %s", words);
    add_display(&bench.controls, 1, "5A30 FFFF 000D 1000 FF00 %s", words);
    boot_t5l();
    wait_ms(20);
    expect_vp(0x2000, words);
    expect_reply("");
    show_page(1);
    expect_reply("5A A5 1A 83 1000 0B 0001 0002 0003 0004 0005 0006 0007 0008 0009 000A 000B");
    set_vp(0x1000, "0000");
    wait_ms(100);
    expect_vp(0x1000, "0000");
    expect_reply("");
}

TEST(a_data_transfer_that_resets_the_panel_does_not_hang_it)
{
    boot_with("5A30 FFFF 000D 0004 0000 55AA 5AA5");
    wait_ms(1000);
    assert_int_equal(dwinemu_page(bench.panel), 0);
}

TEST(a_picture_animation_ends_on_its_last_page)
{
    add_display(&bench.controls, 3, "5A10 FFFF 000D 1000 0000 0000 FFFF 0008 0001");
    boot_with("5A04 FFFF 0004 0000 0000 0003 0A00");
    for (int page = 0; page < 3; page++) {
        expect_pixel(100, 100, page_colour(page));
        save_and_reload();
        wait_ms(80);
    }
    wait_ms(1000);
    expect_vp(0x0014, "0003");
    expect_texts("0 0 0");
}

TEST(a_page_switch_ends_a_picture_animation)
{
    boot_with("5A04 FFFF 0004 0000 0000 0003 0A00");
    show_page(5);
    wait_ms(1000);
    assert_int_equal(dwinemu_page(bench.panel), 5);
}

TEST(a_picture_animation_may_play_from_another_library)
{
    add_standard_icons("40.icl");
    boot_with("5A04 FFFF 0005 0000 0006 0008 0528 0004");
    for (int icon = 6; icon <= 8; icon++) {
        expect_pixel(0, 0, icon_colour(icon));
        assert_int_equal(dwinemu_page(bench.panel), 0);
        save_and_reload();
        wait_ms(40);
    }
    expect_pixel(0, 0, page_colour(4));
}

TEST(gtf_text_and_video_draw_nothing_and_say_so)
{
    add_display(&bench.controls, 0, "5A18 FFFF 000B 1000 0028 0000 0000 0000 0000 0000 0064 0064");
    boot_with("5A31 FFFF 0008 2000 0000 0000 0064 0064");
    assert_int_equal(count_of(page_colour(0)), BENCH_WIDTH * BENCH_HEIGHT);
    expect_diagnostic("not-emulated", "GTF text");
    expect_diagnostic("not-emulated", "video");
}

TEST(a_control_that_the_model_lacks_is_skipped)
{
    add_display(&bench.controls, 0, "5A23 FFFF 000D 1000 0009 0009 006E 003C FFFF F800 001F 00C8");
    boot_t5();
    assert_int_equal(count_of(WHITE), 0);
    expect_diagnostic("unknown-control", "0x23");
}

TEST(a_curve_in_the_undocumented_mode_says_so)
{
    boot_curve();
    assert_int_equal(diagnostic_count("not-emulated"), 0);
    set_vp(0x5000, "0080");
    expect_bounds(RED, 179, 80, 199, 110);
    expect_diagnostic("not-emulated", "the curve of channel 1 on page 0");
}
