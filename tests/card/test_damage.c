// Odd and damaged files: each is named with its cause, and what can still run, runs.
#include <string.h>

#include "tests/support/bench.h"

static void make_card(void)
{
    add_display(&bench.controls, 0, "5A10 FFFF 000D 1000 0010 0020 FFFF 0008 0003");
    add_display(&bench.controls, 1, "5A10 FFFF 000D 1000 0030 0040 FFFF 0008 0003");
    add_touch(&bench.controls, "0000 0000 0000 0010 0010 0001 FF00 0000");
    add_touch(&bench.controls, "0001 0000 0000 0010 0010 0000 FF00 FE05 FE10 0000 0007");
    boot_t5l();
}

static Buffer content_of(const char *name)
{
    Buffer content = {0};
    for (size_t i = 0; i < bench.card.count; i++)
        if (strcmp(bench.card.files[i].name, name) == 0)
            buffer_append(&content, bench.card.files[i].data, bench.card.files[i].size);
    return content;
}

static void reboot_with(const char *name, Buffer *content)
{
    dwinemu_destroy(bench.panel);
    bench.panel = NULL;
    builder_add(&bench.card, name, content);
    boot("t5l");
}

static void cut(const char *name, size_t bytes_lost)
{
    Buffer content = content_of(name);
    buffer_truncate(&content, content.size - min_size(bytes_lost, content.size));
    reboot_with(name, &content);
}

static void garble(const char *name, const char *start)
{
    Buffer content = {0};
    append_hex(&content, start);
    for (uint32_t seed = 1; content.size < 20000;)
        buffer_append_byte(&content, (uint8_t)next_random(&seed));
    reboot_with(name, &content);
}

TEST(an_empty_file_is_named)
{
    static const char *const names[] = {"13TouchFile.bin", "14ShowFile.bin", "48.icl", "T5LCFG.CFG"};
    make_card();
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        cut(names[i], SIZE_MAX);
        Buffer message = {0};
        buffer_printf(&message, "%s: the file is empty", names[i]);
        expect_diagnostic("file-damaged", buffer_text(&message));
        buffer_free(&message);
        show_page(1);
        expect_pixel(0, 0, page_colour(1));
    }
}

TEST(a_cut_display_file_keeps_its_whole_records)
{
    make_card();
    cut("14ShowFile.bin", 40);
    expect_diagnostic("file-damaged", "14ShowFile.bin: it ends before control 0 of page 1");
    expect_texts("16 32 0");
}

TEST(a_cut_touch_file_keeps_its_whole_records)
{
    make_card();
    cut("13TouchFile.bin", 5);
    expect_diagnostic("file-damaged", "13TouchFile.bin: it is cut short");
    tap(5, 5);
    assert_int_equal(dwinemu_page(bench.panel), 1);
}

TEST(a_cut_library_keeps_its_whole_pictures)
{
    make_card();
    cut("32.icl", 100);
    expect_diagnostic("file-damaged", "32.icl: it is cut short");
    show_page(4);
    expect_pixel(0, 0, page_colour(4));
    show_page(5);
    expect_pixel(0, 0, COLOUR_BLACK);
    expect_diagnostic("file-damaged", "32.icl: image 5 cannot be shown");
}

TEST(a_project_exported_scrambled_is_told_the_cure)
{
    make_card();
    garble("13TouchFile.bin", "");
    garble("14ShowFile.bin", "169A477C546234BE");
    expect_diagnostic("file-scrambled", "14ShowFile.bin was exported scrambled");
    expect_diagnostic("file-scrambled", "13TouchFile.bin");
    expect_texts("");
}

TEST(garbage_is_named)
{
    make_card();
    garble("13TouchFile.bin", "");
    garble("14ShowFile.bin", "");
    garble("32.icl", "");
    expect_diagnostic("file-damaged", "13TouchFile.bin: it is scrambled or corrupt");
    expect_diagnostic("file-damaged", "14ShowFile.bin: it is not a display control file");
    expect_diagnostic("file-damaged", "32.icl: it does not start as an ICL does");
    host_sends("5A A5 04 83 0014 01");
    expect_reply("5A A5 06 83 0014 01 0000");
}

TEST(a_fixed_slot_display_file_loads_on_t5l)
{
    make_card();
    Buffer file = {0};
    write_fixed_display_file(&file, &bench.controls, 64);
    reboot_with("14ShowFile.bin", &file);
    show_page(1);
    expect_texts("48 64 0");
    buffer_pad(&file, 4096, 0);
    reboot_with("14ShowFile.bin", &file);
    expect_texts("");
    assert_int_equal(diagnostic_count("file-damaged"), 0);
}

TEST(initial_ram_of_any_length_loads_but_not_over_the_system)
{
    static const size_t sizes[] = {0x2002, 57348, 131076, 262139};
    make_card();
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        Buffer image = {0};
        buffer_pad(&image, sizes[i], 0x01);
        reboot_with("22_Config.bin", &image);
        expect_texts("16 32 257");
        expect_vp(0xFFFF, sizes[i] > 0x20000 ? "0101" : "0000");
        expect_vp(0x007C, "0000");
        expect_vp(0x10000, "0000");
    }
}

TEST(of_two_files_with_one_number_the_user_may_choose)
{
    make_card();
    Buffer image = {0};
    buffer_pad(&image, 0x2002, 0x01);
    reboot_with("22_a.bin", &image);
    buffer_pad(&image, 0x2002, 0x02);
    reboot_with("22_b.bin", &image);
    expect_texts("16 32 257");
    expect_diagnostic("slot-overlap", "22_b.bin");
    add_setting("prefer=22_B.BIN");
    boot("t5l");
    expect_texts("16 32 514");
}

TEST(a_library_that_another_overlaps_is_drawn_whole)
{
    make_card();
    Buffer font = {0};
    buffer_pad(&font, (size_t)3 * 0x40000, 0x55);
    reboot_with("31.bin", &font);
    show_page(3);
    expect_pixel(0, 0, page_colour(3));
}

TEST(a_hostile_name_cannot_reach_a_terminal)
{
    make_card();
    Buffer empty = {0};
    reboot_with("40\x1B[2J\xFF.icl", &empty);
    expect_diagnostic("file-damaged", "40\\x1B[2J\\xFF.icl");
    expect_contains(dwinemu_describe(bench.panel, "project"), "40\\\\x1B[2J\\\\xFF.icl");
}
