// Working out the panel from the card, and from a part number.
#include "assets/card/family.h"
#include "tests/support/bench.h"

#define T5L_CFG "54354C4331 38 00 10 20 28 001C 64 64 03E8"

static const char *inferred(void)
{
    Card card = {0};
    for (size_t i = 0; i < bench.card.count; i++)
        assert_true(
            card_add(&card, bench.card.files[i].name, bench.card.files[i].size, bench.card.files[i].data, 0, NULL));
    card_sort(&card);
    const char *name = card_panel_name(&card);
    card_close(&card);
    return name ? name : "none";
}

static void add_display_file(bool fixed)
{
    add_display(&bench.controls, 0, "5A10 FFFF 000D 1000");
    Buffer file = {0};
    if (fixed)
        write_fixed_display_file(&file, &bench.controls, 64);
    else
        write_indexed_display_file(&file, &bench.controls);
    builder_add(&bench.card, "14.bin", &file);
}

static void expect_size(int width, int height)
{
    assert_int_equal(screen_surface().width, width);
    assert_int_equal(screen_surface().height, height);
}

TEST(each_rule_goes_before_the_one_added_earlier)
{
    assert_string_equal(inferred(), "none");
    add_file("0.bmp", "424D");
    assert_string_equal(inferred(), "ta");
    add_file("0T5UIC1.HZK", "00");
    assert_string_equal(inferred(), "t5uic1");
    add_display_file(true);
    assert_string_equal(inferred(), "t5");
    add_file("Config.txt", "");
    assert_string_equal(inferred(), "dgus1");
    add_display_file(false);
    assert_string_equal(inferred(), "t5");
    add_file("32.icl", "");
    assert_string_equal(inferred(), "t5l");
    add_file("T5UID1.CFG", "54354431");
    assert_string_equal(inferred(), "t5");
    add_file("T5L.CFG", T5L_CFG);
    assert_string_equal(inferred(), "t5l");
    add_file("T5UIC1.CFG", "54354331");
    assert_string_equal(inferred(), "t5uic1");
}

TEST(a_t5l_card_without_dgus_files_is_for_ta_mode)
{
    add_file("T5LCFG.CFG", T5L_CFG);
    assert_string_equal(inferred(), "t5l-ta");
    add_file("13.bin", "0000 0000 0000 0010 0010 0001 FF00 0031  FFFF");
    assert_string_equal(inferred(), "t5l-ta");
    add_file("13.bin", "0000 0000 0000 0010 0010 FF00 FF00 FE05  FE10 0000 0001 0000 0000 0000 0000 0000  FFFF");
    assert_string_equal(inferred(), "t5l");
}

TEST(pictures_a_few_pixels_off_snap_to_a_real_panel)
{
    static const Size cases[][2] = {{{480, 270}, {480, 272}},
                                    {{786, 480}, {800, 480}},
                                    {{281, 480}, {272, 480}},
                                    {{808, 488}, {800, 480}},
                                    {{700, 200}, {700, 200}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        add_images("32.icl", &(NumberedImage){0, flat_image(cases[i][0].width, cases[i][0].height, COLOUR_WHITE)}, 1);
        boot_t5l();
        expect_size(cases[i][1].width, cases[i][1].height);
        expect_bounds(COLOUR_WHITE, 0, 0, min_int(cases[i][0].width, cases[i][1].width) - 1,
                      min_int(cases[i][0].height, cases[i][1].height) - 1);
    }
}

TEST(the_commonest_size_wins_and_icons_do_not_vote)
{
    Surface icon = flat_image(32, 48, 0);
    const NumberedImage images[] = {{0, flat_image(480, 272, 0)},
                                    {1, flat_image(320, 240, 0)},
                                    {2, flat_image(320, 240, 0)},
                                    {100, icon},
                                    {101, icon},
                                    {102, icon}};
    add_images("32.icl", images, COUNT_OF(images));
    boot_t5l();
    expect_size(320, 240);
    expect_diagnostic("assumed", "t5l panel of 320x240");
}

TEST(a_part_number_gives_the_glass_and_the_card_turns_it)
{
    boot("DMG10600C070_03WTC");
    expect_size(1024, 600);
    add_images("32.icl", &(NumberedImage){0, flat_image(272, 480, 0)}, 1);
    boot("dmg80480c043_01wtr");
    expect_size(480, 800);
    expect_contains(dwinemu_describe(bench.panel, "status"), "\"panel\": \"t5l\"");
}

TEST(the_users_size_goes_first)
{
    bench.options.width = 100;
    bench.options.height = 50;
    boot_t5l();
    expect_size(100, 50);
}

TEST(an_unknown_panel_is_refused_with_the_choices)
{
    char why[512];
    assert_null(dwinemu_create(&(DwinemuOptions){.panel = "t6"}, why, sizeof why));
    expect_contains(why, "t5l, t5, dgus1, mini, ta, t5l-ta, t5uic1");
    assert_null(dwinemu_create(&(DwinemuOptions){.width = 30000, .height = 30000}, why, sizeof why));
    expect_contains(why, "30000x30000 is impossible");
}
