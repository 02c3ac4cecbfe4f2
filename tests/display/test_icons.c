// The controls that draw icons: 0x00 to 0x03, and 0x05 to 0x09.
#include "tests/display/fixture.h"

static void boot_with_icons(const char *record)
{
    add_standard_icons("40.icl");
    add_display(&bench.controls, 0, "%s", record);
    boot_t5l();
}

static void boot_with_quartered_icon(int page, const char *record)
{
    add_quartered_icon("40.icl");
    add_display(&bench.controls, page, "%s", record);
    boot_t5l();
    show_page(page);
}

#define expect_icon(x, y, icon) expect_bounds(icon_colour(icon), x, y, (x) + 7, (y) + 7)

TEST(an_icon_follows_its_value_and_hides_outside_the_range)
{
    boot_with_icons("5A00 FFFF 000A 1000 000A 0014 FFFE 0003 0002 0007 2801");
    expect_icon(10, 20, 4);
    set_vp(0x1000, "FFFE");
    expect_icon(10, 20, 2);
    set_vp(0x1000, "0004");
    expect_pixel(10, 20, page_colour(0));
}

TEST(unequal_and_reversed_spans_are_interpolated)
{
    boot_with_icons("5A00 FFFF 000A 1000 000A 0014 0000 0064 000C 0002 2801");
    set_vp(0x1000, "0037"); // 12 + 55 * -10 / 100, truncated
    expect_icon(10, 20, 7);
}

TEST(a_range_past_32767_is_unsigned)
{
    boot_with_icons("5A00 FFFF 000A 1000 000A 0014 0000 FFFF 0000 000F 2801");
    set_vp(0x1000, "FFFF");
    expect_icon(10, 20, 15);
}

TEST(library_0_is_that_of_the_pages)
{
    boot_with_icons("5A00 FFFF 000A 1000 000A 0014 0000 0000 0003 0003 0001");
    expect_bounds(page_colour(3), 10, 20, 319, 239);
}

TEST(a_missing_icon_or_library_draws_nothing)
{
    add_display(&bench.controls, 0, "5A00 FFFF 000A 1000 0000 0000 0000 0000 0000 0000 2901");
    boot_with_icons("5A00 FFFF 000A 1000 0000 0000 0000 0000 0010 0010 2801");
    assert_int_equal(count_of(page_colour(0)), BENCH_WIDTH * BENCH_HEIGHT);
}

TEST(transparency_leaves_out_the_colour_of_the_corner)
{
    boot_with_quartered_icon(2, "5A00 5000 000A 1000 000A 0014 0000 0000 0000 0000 2800");
    expect_pixel(10, 20, page_colour(2));
    expect_bounds(WHITE, 18, 28, 25, 35);
    set_vp(0x5007, "2801");
    expect_pixel(10, 20, COLOUR_BLACK);
}

TEST(the_filter_strength_widens_the_key_on_t5l)
{
    NumberedImage icon = {0, flat_image(16, 8, grey(100))};
    paint_part(icon.surface, (Rect){8, 0, 16, 8}, grey(120));
    add_images("40.icl", &icon, 1);
    add_display(&bench.controls, 0, "5A00 5000 000A 1000 0000 0000 0000 0000 0000 0000 2800 0000 0013");
    boot_t5l();
    assert_int_equal(count_of(grey(120)), 64);
    set_vp(0x5009, "0014");
    assert_int_equal(count_of(grey(120)), 0);
}

TEST(the_key_is_exact_on_t5_and_layer_modes_are_ignored)
{
    NumberedImage icon = {0, flat_image(2, 1, RED)};
    icon.surface.pixels[1] = 0xF70000;
    add_images("40.ico", &icon, 1);
    add_display(&bench.controls, 0, "5A00 FFFF 000A 1000 0000 0000 0000 0000 0000 0000 2800 0100 003F");
    boot_t5();
    expect_pixel(0, 0, COLOUR_BLACK);
    expect_pixel(1, 0, 0xF70000);
}

TEST(layer_modes_mix_the_icon_with_the_page)
{
    add_standard_icons("40.icl");
    add_display(&bench.controls, 4, "5A00 5000 000A 1000 0000 0000 0000 0000 0000 0000 2801 0051 5100");
    boot_t5l();
    show_page(4);
    expect_pixel(0, 0, grey(128));
    set_vp(0x5008, "0100");
    expect_pixel(0, 0, grey((128 + 64) / 2));
    set_vp(0x5008, "0240 C000");
    expect_pixel(0, 0, grey((128 * 0x40 + 64 * 0xC0) / 256));
}

TEST(every_layout_of_icl_gives_the_same_icons)
{
    add_display(&bench.controls, 0, "5A00 FFFF 000A 1000 0000 0000 0000 0009 0000 0009 2801");
    NumberedImage icons[] = {{9, flat_image(9, 5, grey(90))}, {0, flat_image(5, 17, grey(200))}};
    for (IclLayout layout = ICL_WORD_ALIGNED; layout <= ICL_2K_ALIGNED; layout++) {
        Buffer file = {0};
        write_icl(&file, icons, COUNT_OF(icons), layout, 100);
        builder_add(&bench.card, "40.icl", &file);
        boot_t5l();
        expect_bounds(grey(200), 0, 0, 4, 16);
        set_vp(0x1000, "0009");
        expect_bounds(grey(90), 0, 0, 8, 4);
        set_vp(0x1000, "0005");
        expect_pixel(0, 0, page_colour(0));
    }
}

static void expect_frames(const int *icons, size_t count, unsigned milliseconds)
{
    for (size_t i = 0; i < count; i++) {
        expect_pixel(0, 0, icon_colour(icons[i]));
        wait_ms(milliseconds);
    }
}

TEST(an_animation_loops_between_its_start_and_stop_values)
{
    boot_with_icons("5A01 FFFF 000D 1000 0000 0000 0001 0000 0001 0009 0002 0004 2801 0000 0003");
    expect_icon(0, 0, 9);
    set_vp(0x1000, "0001");
    expect_frames((int[]){2, 3, 4, 2}, 4, 60);
    save_and_reload();
    expect_frames((int[]){3, 4}, 2, 60);
    set_vp(0x1000, "0002");
    expect_pixel(0, 0, page_colour(0));
    set_vp(0x1000, "0001");
    expect_icon(0, 0, 2);
    expect_vp(0x1001, "0000");
}

TEST(an_animation_may_resume_where_it_stopped)
{
    boot_with_icons("5A01 FFFF 000D 1000 0000 0000 0000 0000 0001 0009 0002 0008 2801 0000 0005");
    set_vp(0x1000, "0001");
    expect_frames((int[]){2, 3}, 2, 100);
    set_vp(0x1000, "0000");
    expect_icon(0, 0, 9);
    set_vp(0x1000, "0001");
    expect_icon(0, 0, 4);
}

TEST(a_single_animation_plays_forwards_and_back_and_then_rests)
{
    boot_with_icons("5A01 FFFF 000D 1000 0000 0000 0000 0002 0001 0009 0002 0004 2801 0000 0001 0100");
    expect_icon(0, 0, 9);
    set_vp(0x1000, "0001");
    expect_frames((int[]){2, 3, 4, 4}, 4, 20);
    set_vp(0x1000, "0002");
    expect_frames((int[]){4, 3, 2, 2}, 4, 20);
    wait_ms(1000);
    assert_true(dwinemu_next_event(bench.panel) == DWINEMU_NEVER);
}

TEST(a_slider_moves_in_proportion_and_stops_at_its_ends)
{
    boot_with_icons("5A02 FFFF 000C 1000 0000 0064 0014 00DC 0005 0032 0400 2801");
    set_vp(0x1000, "0019");
    expect_icon(20 + 50 - 4, 50, 5);
    set_vp(0x1000, "0100");
    expect_icon(220 - 4, 50, 5);
}

TEST(a_vertical_slider_may_run_backwards_on_one_byte)
{
    boot_with_icons("5A02 FFFF 000C 1000 0064 0000 000A 00D2 0005 0032 0001 2801 0100");
    set_vp(0x1000, "4BFF");
    expect_icon(50, 10 + 50, 5);
}

TEST(icon_digits_are_anchored_by_their_alignment)
{
    boot_with_icons("5A03 5000 0009 1000 0064 0010 0002 2801 0301 0000");
    set_vp(0x1000, "FF85");
    expect_texts("100 16 -12.3");
    expect_icon(100, 16, 2 + 10);
    expect_icon(108, 16, 2 + 1);
    expect_icon(124, 16, 2 + 11);
    set_vp(0x5006, "0001");
    expect_texts("60 16 -12.3");
    set_vp(0x5006, "0082");
    expect_texts("76 16 -012.3");
}

TEST(a_missing_digit_icon_takes_no_space)
{
    boot_with_icons("5A03 FFFF 0009 1000 0000 0000 0006 2801 0101 0000");
    set_vp(0x1000, "000C");
    expect_icon(8, 0, 6 + 2);
}

TEST(an_icon_turns_clockwise_about_its_pivot)
{
    // Values 0 to 99 turn it from 270 degrees through 0 to 180.
    boot_with_quartered_icon(0, "5A05 FFFF 000C 1000 0000 0000 0000 0064 0064 0000 0063 021C 0168 0028 0000");
    expect_bounds(WHITE, 108, 85, 115, 92);
    set_vp(0x1000, "0021");
    expect_bounds(WHITE, 108, 108, 115, 115);
    set_vp(0x1000, "0042");
    expect_bounds(WHITE, 85, 108, 92, 115);
    set_vp(0x1000, "0064");
    assert_int_equal(count_of(WHITE), 0);
}

TEST(bit_icons_are_packed_or_keep_their_places)
{
    boot_with_icons("5A06 5000 000D 1000 0000 0085 0000 0128 0001 0002 0005 0006 0000 0000 000A");
    set_vp(0x1000, "0004");
    expect_bounds(icon_colour(1), 0, 0, 27, 7);
    expect_icon(10, 0, 5);
    set_vp(0x5003, "0003");
    expect_bounds(icon_colour(1), 0, 0, 7, 77);
    expect_icon(0, 20, 5);
}

TEST(each_display_mode_of_bit_icons_has_its_looks)
{
    // For a clear bit and a set one: the icon of the first cycle and of the second, or -1.
    static const int icons[8][2][2] = {
        {{1, 1}, {5, 5}},   {{1, 1}, {-1, -1}}, {{1, 1}, {5, 6}},   {{-1, -1}, {5, 5}},
        {{-1, -1}, {5, 6}}, {{1, 2}, {5, 5}},   {{1, 2}, {-1, -1}}, {{1, 2}, {5, 6}},
    };
    add_standard_icons("40.icl");
    add_display(&bench.controls, 0, "5A06 5000 000D 1000 0000 0003 0000 0128 0001 0002 0005 0006 0000 0000 000A");
    for (int mode = 0; mode < 8; mode++) {
        boot_t5l();
        set_vp(0x1000, "0002");
        set_vp(0x5003, "%02X00", mode);
        for (int i = 0; i < 4; i++) {
            int icon = icons[mode][i % 2][i / 2];
            expect_pixel(10 * (i % 2), 0, icon < 0 ? page_colour(0) : icon_colour(icon));
            wait_ms(i % 2 ? 20 : 0);
        }
    }
}

TEST(a_panned_icon_shows_a_window_that_stays_inside_it)
{
    boot_with_quartered_icon(1, "5A07 FFFF 0009 1000 2801 0000 0000 0064 0032 006D 003F");
    expect_bounds(WHITE, 108, 58, 109, 63);
    set_vp(0x1002, "0003");
    expect_bounds(WHITE, 105, 58, 109, 63);
    expect_vp(0x1000, "0003 0000 0000");
    set_vp(0x1002, "0100");
    expect_bounds(WHITE, 102, 58, 109, 63);
    expect_vp(0x1000, "0006 0000 0000");
    set_vp(0x1001, "0002 FF00");
    expect_bounds(WHITE, 108, 56, 109, 63);
}

static void store_jpeg(uint32_t vp, bool reversed)
{
    Surface picture = flat_image(16, 16, grey(64));
    paint_part(picture, (Rect){8, 8, 16, 16}, WHITE);
    Buffer file = {0};
    write_jpeg(&file, &picture, 100);
    buffer_pad(&file, (file.size + 3) / 4 * 4, 0);
    set_vp(vp, "5AA5 %04zX", file.size / 2);
    for (size_t at = 0; at < file.size; at += 4)
        set_vp(vp + 2 + (uint32_t)at / 2, "%08X", reversed ? le32(file.data + at) : be32(file.data + at));
    buffer_free(&file);
}

TEST(a_jpeg_in_ram_shows_in_its_window_while_it_is_marked)
{
    boot_with_icons("5A08 5000 0007 7FFE 000A 0014 000C 0100 FF01 0000");
    store_jpeg(0x7FFE, false);
    expect_bounds(grey(64), 10, 20, 21, 35);
    expect_bounds(WHITE, 18, 28, 21, 35);
    set_vp(0x5005, "8000");
    expect_pixel(10, 20, page_colour(0));
    expect_pixel(18, 28, grey(255 * 128 / 256));
    set_vp(0x7FFE, "0000");
    expect_pixel(18, 28, page_colour(0));
    set_vp(0x7FFE, "5AA5 0100 1234");
    expect_pixel(18, 28, page_colour(0));
    expect_no_warnings();
}

TEST(a_jpeg_may_lie_reversed_in_the_upper_ram)
{
    boot_with_icons("5A08 FFFF 0007 2000 0000 0000 0100 0100 FF01 0081");
    store_jpeg(0x12000, true);
    expect_bounds(WHITE, 8, 8, 15, 15);
}

TEST(batch_icons_place_cut_outs_of_a_sheet)
{
    boot_with_quartered_icon(2, "5A09 FFFF 0006 1000 1100 1200 0004 0128 0000");
    set_vp(0x1200, "0008 0008 0004 0002  0004 0004 0006 0006");
    set_vp(0x1100, "000A 000A  0020 0020  0030 0030  0040 0040  0050 0050");
    set_vp(0x1000, "5A00 80FF  5A01 00FF  0000 80FF  5A00 8080  5A00 80FF");
    expect_pixel(13, 11, WHITE);
    expect_pixel(35, 35, page_colour(2));
    expect_pixel(36, 36, WHITE);
    assert_int_equal(count_of(WHITE), 4 * 2 + 2 * 2);
    expect_pixel(64, 64, grey((255 * 128 + 32 * 127) / 256));
}

TEST(batch_icons_may_cut_from_their_page)
{
    NumberedImage page = {0, flat_image(BENCH_WIDTH, BENCH_HEIGHT, COLOUR_BLACK)};
    paint_part(page.surface, (Rect){0, 0, 8, 8}, WHITE);
    add_images("32.icl", &page, 1);
    boot_with_icons("5A09 FFFF 0006 1000 1100 1200 0001");
    set_vp(0x1200, "0000 0000 0008 0008");
    set_vp(0x1100, "0064 0032");
    set_vp(0x1000, "5A00 80FF");
    expect_bounds(WHITE, 0, 0, 107, 57);
}

TEST(a_single_animation_leaves_its_stop_icon_at_either_end)
{
    boot_with_icons("5A01 FFFF 000D 1000 0000 0000 0000 0002 0001 0009 0002 0004 2801 0000 0001 0100");
    set_vp(0x1000, "0002");
    expect_frames((int[]){4, 3, 2, 2}, 4, 20);
    set_vp(0x1000, "0001");
    wait_ms(200);
    set_vp(0x1000, "0000");
    expect_icon(0, 0, 9);
    save_and_reload();
    set_vp(0x1000, "0001");
    expect_frames((int[]){2, 3, 4, 4}, 4, 20);
}
