// The demo does what docs/demo.md says.
#include "tests/support/bench.h"
#include "tools/demo/demo_card.h"

static void boot_demo(void)
{
    for (size_t i = 0; i < demo_file_count; i++)
        builder_add_bytes(&bench.card, demo_files[i].name, demo_files[i].data, demo_files[i].size);
    boot(NULL);
}

static void tap_on(DwinemuTargetKind kind, int first, int second)
{
    assert_true(dwinemu_tap(bench.panel, (DwinemuTarget){kind, first, second}));
}

TEST(starts_at_home_with_nothing_to_say)
{
    boot_demo();
    assert_int_equal(screen_surface().width, 800);
    assert_int_equal(screen_surface().height, 480);
    expect_vp(0x5000, "00D7 00DC 0001 0001 002D");
    expect_text("21.5");
    expect_text("22.0");
    expect_text("45%");
    expect_text("Ready");
    dwinemu_check(bench.panel);
    expect_no_warnings();
}

TEST(shows_what_the_host_writes)
{
    boot_demo();
    host_sends("5A A5 05 82 5000 FFD3");
    assert_true(dwinemu_write_text(bench.panel, 0x5010, "Fenêtre ouverte"));
    expect_text("-4.5");
    expect_text("Fenêtre ouverte");
    expect_no_warnings();
}

TEST(the_buttons_and_the_slider_set_the_target)
{
    boot_demo();
    tap(700, 200);
    expect_reply("5A A5 06 83 5001 01 00E1");
    tap(456, 188);
    expect_reply("5A A5 06 83 5001 01 00DC");
    tap(752, 270);
    expect_reply("5A A5 06 83 5001 01 015E");
    expect_text("35.0");
}

TEST(the_keypad_sets_the_target)
{
    boot_demo();
    tap(588, 188);
    for (const char *key = "19.5"; *key; key++)
        tap_on(DWINEMU_AT_KEY, *key, 0);
    tap_on(DWINEMU_AT_KEY, '\n', 0);
    expect_reply("5A A5 06 83 5001 01 00C3");
}

TEST(the_menu_sets_the_mode)
{
    boot_demo();
    tap(588, 356);
    tap(588, 340);
    expect_reply("5A A5 06 83 5002 01 0002");
}

TEST(the_other_pages_work_without_a_host)
{
    boot_demo();
    tap_on(DWINEMU_AT_GOTO, 1, 0);
    tap(400, 118);
    assert_int_equal(dwinemu_backlight(bench.panel), 10);
    expect_reply("");
    tap_on(DWINEMU_AT_VP, 0x5020, 0);
    expect_reply("5A A5 06 83 5020 01 0000");
    tap_on(DWINEMU_AT_GOTO, 2, 0);
    tap(456, 118);
    expect_reply("5A A5 06 83 5030 01 0007");
    expect_text("7:00");
    expect_no_warnings();
}
