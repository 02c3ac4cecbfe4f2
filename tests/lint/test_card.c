// Mistakes that can be seen in the card.
#include <string.h>

#include "tests/support/bench.h"

#define NUMBER "5A10 FFFF 000D %04X 0010 0020 FFFF 0008 0003 00%02X"
#define NUMBER_WITH_SP "5A10 %04X 000D %04X 0010 0020 FFFF 0008 0003"
#define TEXT "5A11 FFFF 000D %04X 0010 0040 FFFF 0010 0040 0100 0060 %04X 0017 1010 02"
#define ICON "5A00 FFFF 0008 5000 0010 0020 0000 0005 %04X %04X %02X00"

enum { WORD = 0, LONG = 1 };

static void add_blank_file(const char *name, size_t size)
{
    Buffer file = {0};
    buffer_pad(&file, size, 0);
    builder_add(&bench.card, name, &file);
}

static uint8_t *content_of(const char *name, size_t *size)
{
    size_t i = 0;
    while (strcmp(bench.card.files[i].name, name) != 0)
        i++;
    *size = bench.card.files[i].size;
    return (uint8_t *)bench.card.files[i].data;
}

TEST(slot_overlap)
{
    add_blank_file("40.bin", 0x40001);
    add_blank_file("41.bin", 0x40000);
    add_blank_file("42.bin", 1);
    add_blank_file("63.bin", 0x40001);
    add_blank_file("300.bin", 1);
    boot_t5l();
    expect_diagnostic("slot-overlap",
                      "40.bin needs slots 40-41 but 41.bin starts in 41; renumber 41.bin to 42 or above");
    expect_diagnostic("slot-overlap", "63.bin needs slots 63-64");
    expect_diagnostic("slot-overlap", "300.bin starts in slot 300");
    dwinemu_power_cycle(bench.panel);
    assert_int_equal(diagnostic_count("slot-overlap"), 3);
}

TEST(set_incomplete)
{
    add_standard_bmp_pages();
    boot("t5");
    expect_diagnostic("set-incomplete", "13*.bin");
    expect_diagnostic("set-incomplete", "14*.bin");
}

TEST(a_blank_panel_has_no_mistakes)
{
    static const char *const panels[] = {"t5l", "t5", "dgus1", "mini"};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        boot(panels[i]);
        dwinemu_check(bench.panel);
        assert_null(dwinemu_diagnostic(bench.panel, 0));
    }
}

TEST(wrong_family_t5_card)
{
    boot_t5();
    expect_no_warnings();
    boot("t5l");
    expect_diagnostic("wrong-family", "use --panel t5,");
    boot("dgus1");
    expect_diagnostic("wrong-family", "file 14");
}

TEST(wrong_family_t5l_card_even_with_its_source_pictures)
{
    add_standard_bmp_pages();
    boot_t5l();
    expect_no_warnings();
    boot("t5");
    expect_diagnostic("wrong-family", "use --panel t5l");
}

TEST(rotation_mismatch_of_pages)
{
    add_file("T5LCFG.CFG", "54354C4331 39 00 10 20 28 001C 6464 03E8 5AA5 0000 0000 0140 000000 00F0");
    boot_t5l();
    expect_diagnostic("rotation-mismatch", "240x320, but the pages");
    assert_int_equal(diagnostic_count("cfg-hardware"), 0);
}

TEST(rotation_mismatch_of_controls)
{
    add_touch(&bench.controls, "0000 0000 0100 0020 0130 0001 FF00 0000");
    boot_t5l();
    expect_diagnostic("rotation-mismatch", "touch controls");
    add_touch(&bench.controls, "0000 0100 0000 0130 0020 0001 FF00 0000");
    boot_t5l();
    expect_no_warnings();
}

TEST(cfg_hardware)
{
    add_file("T5LCFG.CFG", "54354C4331 38 00 10 20 28 001C 6464 03E8 5AA5 0000 0000 0320 000000 0258 000000 5A 20");
    boot_t5l();
    expect_diagnostic("cfg-hardware", "LCD for 800x600, but the pages are 320x240");
    expect_diagnostic("cfg-hardware", "type 0x20");
}

TEST(init_not_loaded_and_upload_disabled)
{
    add_file("T5LCFG.CFG", "54354C4331 08 00 10 20 28 001C 6464 03E8");
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FE05 FE 1000 00 0007");
    add_blank_file("22.bin", 131076);
    boot_t5l();
    assert_int_equal(diagnostic_count("init-not-loaded"), 0);
    size_t size;
    content_of("22.bin", &size)[0x2000] = 1;
    boot("t5l");
    expect_diagnostic("init-not-loaded", "22.bin");
    expect_no_warnings();
    dwinemu_check(bench.panel);
    expect_diagnostic("upload-disabled", "bit 4 of byte 0x05");
}

TEST(vp_overlap)
{
    add_display(&bench.controls, 0, NUMBER, 0x5000, LONG);
    add_display(&bench.controls, 1, NUMBER, 0x5001, WORD);
    add_display(&bench.controls, 2, TEXT, 0x6000, 5);
    add_display(&bench.controls, 2, NUMBER, 0x6002, WORD);
    boot_t5l();
    expect_diagnostic("vp-overlap",
                      "the number at 16,32 on page 0 takes 0x5000-0x5001, but the number at 16,32 on page 1 "
                      "starts at 0x5001");
    expect_diagnostic("vp-overlap", "0x6000-0x6002");
}

TEST(texts_with_too_much_room_are_left_to_check_and_reported_as_one)
{
    for (unsigned i = 0; i < 5; i++)
        add_display(&bench.controls, 0, TEXT, 0x5000 + 8 * i, 20);
    boot_t5l();
    expect_no_warnings();
    dwinemu_check(bench.panel);
    expect_diagnostic("vp-overlap", "likewise the next 3");
    assert_int_equal(diagnostic_count("vp-overlap"), 1);
}

TEST(a_key_in_the_spare_room_of_a_text_is_left_to_check)
{
    add_display(&bench.controls, 1, TEXT, 0x5000, 6);
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FD05 FE 5001 00 0007");
    boot_t5l();
    expect_no_warnings();
    dwinemu_check(bench.panel);
    expect_diagnostic("vp-overlap", "the return key at 0,0 on page 0 starts at 0x5001");
}

TEST(sp_overlap)
{
    add_display(&bench.controls, 0, NUMBER_WITH_SP, 0x5000, 0x7000);
    add_display(&bench.controls, 0, NUMBER_WITH_SP, 0x5004, 0x7001);
    add_display(&bench.controls, 0, NUMBER_WITH_SP, 0x6000, 0x600C);
    add_display(&bench.controls, 0, NUMBER_WITH_SP, 0x6800, 0x6800);
    boot_t5l();
    expect_diagnostic("sp-overlap",
                      "takes 0x5000-0x500C, but the SP of the number at 16,32 on page 0 starts at 0x5004");
    expect_diagnostic("sp-overlap", "starts at 0x600C");
    expect_diagnostic("sp-overlap", "starts at 0x6800");
}

TEST(curve_overlap_when_a_channel_is_shown_or_fed)
{
    add_display(&bench.controls, 0, "5A20 FFFF 000A 0000 0000 0000 0064 0064 0064 0000 F800 0100 01 01");
    add_display(&bench.controls, 0, NUMBER, 0x1FFF, WORD);
    add_display(&bench.controls, 0, NUMBER, 0x2000, WORD);
    boot_t5l();
    expect_diagnostic("curve-overlap", "channel 1 keeps its samples in 0x1800-0x1FFF");
    assert_int_equal(diagnostic_count("curve-overlap"), 1);
    host_sends_frame("84 05 0001 0002");
    expect_diagnostic("curve-overlap", "channel 2");
    assert_int_equal(diagnostic_count("curve-overlap"), 2);
}

TEST(missing_pages_icons_and_fonts)
{
    add_standard_icons("40.icl");
    add_display(&bench.controls, 0, ICON, 10, 16, 40);
    add_display(&bench.controls, 0, ICON, 0, 5, 41);
    add_display(&bench.controls, 0, "5A10 FFFF 000D 5000 0010 0020 FFFF 3008 0003");
    add_display(&bench.controls, 77, ICON, 0, 5, 42);
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 0063 0064 0000");
    boot_t5l();
    dwinemu_check(bench.panel);
    expect_diagnostic("icon-missing", "the icon at 16,32 on page 0 names icon 16, which 40.icl does not have");
    expect_diagnostic("icon-missing", "library 41");
    assert_int_equal(diagnostic_count("icon-missing"), 2);
    expect_diagnostic("font-missing", "font 48");
    expect_diagnostic("page-missing", "goes to page 99");
    expect_diagnostic("page-missing", "pressed look from page 100");
}

TEST(damaged_images_and_bad_crcs)
{
    add_standard_icons("40.icl");
    size_t size;
    uint8_t *icl = content_of("40.icl", &size);
    memset(icl + be32(icl + 0x10) + 10, 0x55, 64);
    boot_t5l();
    expect_no_warnings();
    dwinemu_check(bench.panel);
    expect_diagnostic("file-damaged", "40.icl: image 0");
    expect_diagnostic("file-crc", "40.icl");
    assert_int_equal(diagnostic_count("file-crc"), 1);
}

TEST(what_working_projects_do_is_not_reported)
{
    add_display(&bench.controls, 0, NUMBER, 0x1001, LONG);
    add_display(&bench.controls, 1, NUMBER, 0x1001, WORD);
    add_display(&bench.controls, 1, NUMBER_WITH_SP, 0x5000, 0x1003);
    add_display(&bench.controls, 2, NUMBER_WITH_SP, 0x5000, 0x1003);
    add_display(&bench.controls, 2, TEXT, 0x2000, 20);
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FE05 FE 0004 00 0007");
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FE05 FE 5003 00 F800");
    add_touch(&bench.controls, "0000 0000 0000 0020 0020 FF00 FF00 FE05 FE 1002 00 0001");
    add_blank_file("22 初始.bin", 131076);
    boot_t5l();
    dwinemu_check(bench.panel);
    expect_no_warnings();
    assert_int_equal(diagnostic_count("font-missing"), 0);
}
