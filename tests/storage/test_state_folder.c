// The flash in a state folder. docs/state.md has the format, from which format-1/flash.journal was put together.
#include <stdio.h>
#include <string.h>

#include "tests/storage/folder.h"

enum { HEADER_SIZE = 56, WRITE_HEAD_SIZE = 28 };

static void expect_journal_is(const Buffer *expected)
{
    Buffer content = load_file(journal_path());
    assert_int_equal(content.size, expected->size);
    assert_memory_equal(content.data, expected->data, expected->size);
    buffer_free(&content);
}

static void replace_card_file(const char *name, const char *hex)
{
    shut_down();
    add_file(name, hex);
}

TEST(every_region_of_every_panel_lasts)
{
    for (size_t i = 0; model_at(i); i++) {
        use_new_folder();
        boot(model_at(i)->name);
        for (Region region = 0; region < REGION_COUNT; region++)
            write_flash(region, 0x1000FFF + (uint64_t)region, "1234 56");
        boot(model_at(i)->name);
        for (Region region = 0; region < REGION_COUNT; region++)
            expect_flash(region, 0x1000FFE + (uint64_t)region, "FF 1234 56 FF");
    }
}

TEST(it_holds_only_what_was_written)
{
    use_new_folder();
    boot_t5l();
    assert_int_equal(journal_size(), HEADER_SIZE);
    write_flash(REGION_DATABASE, 0, "0102");
    assert_int_equal(journal_size(), HEADER_SIZE + WRITE_HEAD_SIZE + 2);
}

TEST(the_card_is_not_read_through_until_something_is_written)
{
    use_new_folder();
    boot_t5l();
    boot("t5l");
    assert_false(bench.panel->storage.folder.knows_card);
}

TEST(format_1_is_read_and_written)
{
    Buffer sample = load_file(source_path("tests/storage/format-1/flash.journal"));
    add_file("40.bin", "01020304");
    use_new_folder();
    boot("t5l");
    write_flash(REGION_DATABASE, 0x10, "12345678");
    write_flash(REGION_LIBRARIES, slot_address(40) + 1, "AA");
    write_flash(REGION_DATABASE, 0x12, "9A");
    expect_journal_is(&sample);
    boot("t5l");
    expect_flash(REGION_DATABASE, 0x10, "1234 9A78 FF");
    expect_flash(REGION_LIBRARIES, slot_address(40), "01 AA 0304");
    buffer_free(&sample);
}

TEST(writing_the_same_place_again_and_again_does_not_grow_it)
{
    use_new_folder();
    boot("t5l");
    write_flash(REGION_SETTINGS, 7, "77");
    uint8_t sector[FLASH_SECTOR_SIZE];
    for (int i = 0; i < 100; i++) {
        memset(sector, i, sizeof sector);
        assert_true(storage_write(bench.panel, REGION_DATABASE, 0, sector, sizeof sector));
        assert_in_range(journal_size(), 0, HEADER_SIZE + 2 * 2 * FLASH_SECTOR_SIZE + 65536);
    }
    boot("t5l");
    expect_flash(REGION_DATABASE, FLASH_SECTOR_SIZE - 1, "63 FF");
    expect_flash(REGION_SETTINGS, 6, "FF 77 FF");
}

TEST(a_changed_card_is_copied_over_and_the_rest_stays)
{
    add_file("40.bin", "0102");
    add_file("50.bin", "0506");
    use_new_folder();
    boot("t5l");
    write_flash(REGION_LIBRARIES, slot_address(40), "AAAA");
    write_flash(REGION_LIBRARIES, slot_address(41) - 1, "BB CC");
    write_flash(REGION_DATABASE, 0, "DD");
    boot("t5l");
    expect_flash(REGION_LIBRARIES, slot_address(40), "AAAA");
    assert_int_equal(diagnostic_count("card-copied"), 0);

    replace_card_file("50.bin", "0507");
    boot("t5l");
    expect_flash(REGION_LIBRARIES, slot_address(40), "0102");
    expect_flash(REGION_LIBRARIES, slot_address(41) - 1, "FF CC");
    expect_flash(REGION_DATABASE, 0, "DD");
    expect_diagnostic("card-copied", "8 KB");

    write_flash(REGION_LIBRARIES, slot_address(40), "EE");
    boot("t5l");
    expect_flash(REGION_LIBRARIES, slot_address(40), "EE02");
}

TEST(a_changed_card_brings_back_its_pictures)
{
    use_new_folder();
    boot_t5();
    Surface white = flat_image(BENCH_WIDTH, BENCH_HEIGHT, COLOUR_WHITE);
    assert_true(gallery_save_picture(bench.panel, 0, &white) && gallery_save_picture(bench.panel, 9, &white));
    boot("t5");
    expect_pixel(5, 5, COLOUR_WHITE);
    replace_card_file("50.bin", "00");
    boot("t5");
    expect_pixel(5, 5, page_colour(0));
    show_page(9);
    expect_pixel(5, 5, COLOUR_WHITE);
}

TEST(loading_a_saved_state_changes_the_folder_to_match)
{
    use_new_folder();
    boot("t5l");
    write_flash(REGION_DATABASE, 0, "01");
    size_t size;
    const void *saved = dwinemu_save(bench.panel, &size);
    Buffer copy = {0};
    buffer_append(&copy, saved, size);
    write_flash(REGION_DATABASE, 0, "02");
    write_flash(REGION_DATABASE, 0x8000, "03");
    assert_true(dwinemu_load(bench.panel, copy.data, copy.size));
    boot("t5l");
    expect_flash(REGION_DATABASE, 0, "01");
    expect_flash(REGION_DATABASE, 0x8000, "FF");
    buffer_free(&copy);
}

TEST(a_second_panel_is_refused_until_the_first_has_gone)
{
    use_new_folder();
    boot("t5l");
    expect_refusal("t5l", "another running panel");
    write_flash(REGION_DATABASE, 0, "01");
    boot("t5l");
    expect_flash(REGION_DATABASE, 0, "01");
}

TEST(a_reloaded_panel_takes_the_folder_over)
{
    use_new_folder();
    boot("t5l");
    write_flash(REGION_DATABASE, 0, "01");
    Dwinemu *fresh = dwinemu_create(&(DwinemuOptions){.panel = "t5l"}, NULL, 0);
    storage_inherit(fresh, bench.panel);
    shut_down();
    bench.panel = fresh;
    write_flash(REGION_DATABASE, 1, "02");
    boot("t5l");
    expect_flash(REGION_DATABASE, 0, "0102");
}

static Buffer journal_of_one_write(void)
{
    use_new_folder();
    boot("t5l");
    write_flash(REGION_DATABASE, 0, "0102");
    shut_down();
    return load_file(journal_path());
}

static void expect_content_refused(const Buffer *content, const char *part)
{
    save_file(journal_path(), content->data, content->size);
    expect_refusal("t5l", part);
    expect_journal_is(content);
}

TEST(any_changed_or_missing_byte_is_refused_and_left_alone)
{
    Buffer content = journal_of_one_write();
    for (size_t i = 0; i < content.size; i++) {
        content.data[i] ^= 0x01;
        expect_content_refused(&content, i == 14 ? "later dwinemu" : "damaged");
        content.data[i] ^= 0x01;
    }
    while (content.size > 1) {
        buffer_truncate(&content, content.size - 1);
        expect_content_refused(&content, "damaged");
    }
    buffer_free(&content);
}

TEST(another_panels_folder_is_refused)
{
    Buffer content = journal_of_one_write();
    expect_refusal("t5", "flash of a t5l panel, and this is a t5");
    expect_journal_is(&content);
    buffer_free(&content);
}

TEST(a_folder_of_other_files_and_a_plain_file_are_refused)
{
    use_new_folder();
    boot("t5l");
    shut_down();
    char other[1200];
    snprintf(other, sizeof other, "%s.txt", journal_path());
    assert_int_equal(rename(journal_path(), other), 0);
    expect_refusal("t5l", "other files");
    bench.options.state = other;
    expect_refusal("t5l", "directory");
}

TEST(what_a_crash_leaves_half_done_is_cleared_away)
{
    Buffer content = journal_of_one_write();
    size_t size = content.size;
    buffer_append_text(&content, "database");
    save_file(journal_path(), content.data, content.size);
    char draft[1200];
    snprintf(draft, sizeof draft, "%s.new", journal_path());
    save_file(draft, "DWIN", 4);
    boot("t5l");
    expect_flash(REGION_DATABASE, 0, "0102 FF");
    assert_int_equal(journal_size(), size);
    assert_int_not_equal(remove(draft), 0);
    buffer_free(&content);
}
