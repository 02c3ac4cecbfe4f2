// Text entry, in ASCII and by pinyin. In GBK, 中 is D6D0, 文 CEC4, 的 B5C4, 得 B5C3, 地 B5D8 and 锕 EFB9.
#include "tests/touch/fingers.h"

// What `type` takes for the keys with these codes.
#define DELETE "\uF7F3"
#define CAPS_LOCK "\uF7F4"
#define LEFT "\uF7F7"
#define RIGHT "\uF7F8"

// `length_and_mode` are bytes 0x13 and 0x14. The echo is 8x16, in a box of 10 letters by 2 at 100,20.
static void add_text_entry(const char *length_and_mode, int masked)
{
    add_touch(&bench.controls,
              "0000" AREA "FF00 FF00 FE06 FE 5240 %s 00 08 10 01 F800 0064 0014 55 FE 00B3 0033 01 0002" KEYS_AREA
              "FE" KEYS_AT "%02X",
              length_and_mode, masked);
}

static void open_keyboard(const char *length_and_mode, int masked)
{
    add_text_entry(length_and_mode, masked);
    add_keyboard(2);
    boot_t5l();
    set_vp(0x523F, "5A03 6F6C 64FF FF00 7777 7777 7777 7777");
    tap_target(DWINEMU_AT_VP, 0x5240, 0);
}

TEST(text_is_stored_with_its_terminator_and_status)
{
    open_keyboard("05 00", 0);
    expect_vp(0x523F, "0003 6F6C");
    type("a 1");
    expect_texts("100 20 a 1");
    expect_bounds(COLOUR_WHITE, 124, 20, 125, 35);
    type("\n");
    expect_reply("5A A5 0A 83 5240 03 6120 31FF FF00");
    expect_vp(0x523F, "5A03 6120 31FF FF00 7777");
}

// The T5L guide, 6.7.1.2: a length of 5 takes 6 words.
TEST(text_stops_at_its_length)
{
    open_keyboard("05 00", 0);
    type("abcdefghijkl\n");
    expect_vp(0x523F, "5A0A 6162 6364 6566 6768 696A FFFF 7777");
}

TEST(cancelling_leaves_the_text_and_an_empty_text_is_stored)
{
    open_keyboard("05 00", 0);
    type("abc\x1B");
    expect_reply("");
    expect_vp(0x5240, "6F6C 64FF");
    tap(INSIDE);
    type("\n");
    expect_reply("5A A5 06 83 5240 01 FFFF");
}

TEST(caps_lock_gives_the_high_byte_and_stays_pressed)
{
    open_keyboard("05 00", 0);
    type("aB!");
    save_and_reload();
    expect_bounds(page_colour(PRESSED_PAGE), 0, PASTED_TOP, 15, PASTED_TOP + 15);
    type(" c@2");
    assert_int_equal(count_of(page_colour(PRESSED_PAGE)), 0);
    expect_texts("100 20 aB! c@2");
}

TEST(old_text_is_edited_at_the_cursor)
{
    open_keyboard("05 01", 0);
    expect_texts("100 20 old");
    type(LEFT LEFT "x" DELETE);
    save_and_reload();
    expect_texts("100 20 oxd");
    type(LEFT LEFT LEFT "\bb" RIGHT RIGHT RIGHT RIGHT DELETE "\be");
    expect_texts("100 20 boxe");
}

TEST(enter_is_a_line_break_of_two_bytes)
{
    open_keyboard("05 00", 0);
    type("a\r\r\bb");
    expect_texts("100 20 a\nb");
    type("\n");
    expect_vp(0x5240, "610D 0A62 FFFF");
}

TEST(a_long_text_scrolls_to_keep_the_cursor_in_the_box)
{
    open_keyboard("20 00", 0);
    type("abcdefghijklmnopqrstuv");
    expect_texts("100 20 defghijklmnopqrstuv");
}

TEST(a_password_shows_as_stars)
{
    open_keyboard("05 00", 1);
    type("abc");
    expect_texts("100 20 ***");
}

TEST(typing_finds_its_way_round_the_keyboards_pages)
{
    add_text_entry("05 00", 0);
    add_keys(2, "00FA 4161 00F1");
    add_keys(3, "00FA 00F4");
    add_keys(4, "00FA 3F2F");
    boot_t5l();
    tap(INSIDE);
    type("a/");
    save_and_reload();
    expect_pixel(300, PASTED_TOP, page_colour(4));
    type("A?a\n");
    expect_vp(0x5240, "612F 413F 61FF");
}

TEST(a_page_with_no_keys_is_only_another_picture)
{
    add_text_entry("05 00", 0);
    add_keys(2, "00F9 4161");
    boot_t5l();
    tap(INSIDE);
    tap(0, PASTED_TOP);
    expect_pixel(300, PASTED_TOP, page_colour(3));
    type("a");
    expect_no_tap(DWINEMU_AT_KEY, 'A', 0, "no key for \"A\"");
    tap(0, PASTED_TOP);
    expect_pixel(300, PASTED_TOP, page_colour(2));
    expect_texts("100 20 a");
}

// The text is at 100,20 and the spelling at 10,60; both are 16 high, and candidates are 4 apart.
static void open_pinyin(const char *layout, const char *method)
{
    add_touch(&bench.controls,
              "0000" AREA "FF00 FF00 FE06 FE 5240 04 01 00 00 10 10 01 F800 07E0 %s AA "
              "FE 0064 0014 013F 0033 000A 003C 04 00 01 FE 0002" KEYS_AREA KEYS_AT "%s",
              layout, method);
    add_keyboard(2);
    boot_t5l();
    tap(INSIDE);
}

// "de" has 得, then 的 eight times, then 地.
static void add_dictionary(void)
{
    add_file("12_PYK.bin", "6465 0000 0000 000010 000A 4447555331  0000 0000 0000 0000 0000 0000 0000 0000"
                           "B5C3 B5C4 B5C4 B5C4 B5C4 B5C4 B5C4 B5C4 B5C4 B5D8");
}

TEST(a_tap_on_a_candidate_enters_it)
{
    add_dictionary();
    open_pinyin("00", "02");
    type("de");
    expect_texts("10 60 de|10 80 得的的的的的的的");
    tap(30, 85);
    expect_texts("100 20 的");
    type("\n");
    expect_reply("5A A5 08 83 5240 02 B5C4 FFFF");
    expect_vp(0x523F, "5A02");
}

TEST(the_cursor_keys_turn_the_candidates)
{
    add_dictionary();
    open_pinyin("01", "02");
    type("dex\b" RIGHT RIGHT);
    save_and_reload();
    expect_texts("10 60 de|62 60 的地");
    type(LEFT);
    tap(62, 60);
    type("地");
    expect_texts("100 20 得地");
}

TEST(chinese_is_typed_through_the_built_in_dictionary)
{
    open_pinyin("00", "02");
    type("A中b锕1文\n");
    expect_vp(0x523F, "5A07 41D6 D062 EFB9 31FF FF00");
    tap(INSIDE);
    type("\b\b" LEFT LEFT DELETE "，");
    expect_texts("100 20 A，b");
    expect_no_tap(DWINEMU_AT_KEY, 0x0E01, 0, "no key for \"ก\"");
}

TEST(letters_that_are_no_syllable_go_in_as_they_are)
{
    open_pinyin("00", "03");
    type("abcdefgh\n");
    expect_vp(0x5240, "6162 6364 6566 6768 FFFF");
    expect_diagnostic("not-emulated", "zhuyin");
}
