// Keyboards, menus and swipes of real projects.
#include "tests/touch/fingers.h"

static void boot_on_page(const char *project, int page)
{
    boot_sample(project);
    show_page(page);
}

TEST(a_full_keyboard_types_capitals_and_signs)
{
    boot_on_page("t5l-factory-demo", 7);
    tap_target(DWINEMU_AT_VP, 0x04B0, 0);
    type("Hi 9!z\n");
    expect_vp(0x04B0, "4869 2039 217A FFFF");
}

TEST(a_menu_of_return_keys_works)
{
    boot_on_page("t5l-factory-demo", 17);
    for (int value = 1; value >= 0; value--) {
        tap_target(DWINEMU_AT_VP_VALUE, 0x1018, value);
        expect_vp(0x1018, value ? "0001" : "0000");
    }
    assert_int_equal(diagnostic_count("keyboard-without-keys"), 0);
}

TEST(pages_are_swiped_there_and_back)
{
    boot_on_page("t5l-gestures", 0);
    drag(400, 200, 300, 200);
    release();
    expect_page(2);
    drag(200, 220, 300, 220);
    release();
    expect_reply("5A A5 06 83 0014 01 0002  5A A5 06 83 0014 01 0000");
}

TEST(a_keypad_of_text_keys_enters_a_number)
{
    boot_on_page("t5l-cr6", 28);
    tap_target(DWINEMU_AT_VP, 0x1034, 0);
    type("215\n");
    expect_reply("5A A5 06 83 1034 01 00D7");
}

TEST(a_dgus1_clock_is_set)
{
    boot_on_page("dgus1-coin", 115);
    tap(200, 70);
    type("270314150900\n");
    expect_text("2027-03-14 15:09");
}
