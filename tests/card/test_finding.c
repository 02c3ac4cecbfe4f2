// Finding the card in a folder or a zip, as people pack them.
#define _XOPEN_SOURCE 700

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "assets/card/card.h"
#include "tests/support/bench.h"

// Makes the folders of a path under the scratch folder, and returns it.
static const char *folder(const char *relative)
{
    char part[256];
    for (size_t length = 1; length <= strlen(relative); length++) {
        snprintf(part, sizeof part, "%.*s", (int)length, relative);
        if (relative[length] == '/' || relative[length] == '\0')
            mkdir(scratch_path(part), 0700);
    }
    return scratch_path(relative);
}

static void make_card(void)
{
    add_display(&bench.controls, 0, "5A10 FFFF 000D 1000 0010 0020 FFFF 0008 0003");
    boot_t5l();
}

static void expect_it_runs(const char *project)
{
    dwinemu_destroy(bench.panel);
    char why[512];
    bench.panel = dwinemu_create(&(DwinemuOptions){.project = project}, why, sizeof why);
    if (!bench.panel)
        fail_at(HERE, "%s", why);
    expect_texts("16 32 0");
    show_page(2);
    expect_pixel(0, 0, page_colour(2));
    expect_no_warnings();
}

static void expect_refusal(const char *project, const char *cause)
{
    char why[512];
    assert_null(dwinemu_create(&(DwinemuOptions){.project = project}, why, sizeof why));
    expect_contains(why, project);
    expect_contains(why, cause);
}

TEST(a_folder_of_any_name_is_a_card)
{
    make_card();
    assert_true(builder_write_folder(&bench.card, folder("my screens")));
    expect_it_runs(folder("my screens"));
}

TEST(dwin_set_wins_over_an_editors_other_folders)
{
    make_card();
    assert_true(builder_write_folder(&bench.card, folder("editor/lcd/dwin_set")));
    folder("editor/lcd/images");
    folder("editor/lcd/old");
    save_file(scratch_path("editor/lcd/images/0.bmp"), "BM", 2);
    save_file(scratch_path("editor/lcd/old/32.icl"), "", 0);
    save_file(scratch_path("editor/0_DWIN_ASC.HZK"), "", 0);
    expect_it_runs(folder("editor"));
}

TEST(several_cards_are_listed)
{
    make_card();
    assert_true(builder_write_folder(&bench.card, folder("two/landscape/DWIN_SET")));
    assert_true(builder_write_folder(&bench.card, folder("two/portrait/DWIN_SET")));
    expect_refusal(folder("two"), "2 cards; name one of them: landscape/DWIN_SET, portrait/DWIN_SET");
}

TEST(a_zip_may_hold_the_card_at_any_depth)
{
    static const char *const prefixes[] = {"",
                                           "DWIN_SET/",
                                           "release/v2/Dwin_Set/",
                                           "\xCF\xEE\xC4\xBF/DWIN_SET/",
                                           "from windows\\DWIN_SET\\",
                                           "\xCF\xEE\xC4\xBF\\",
                                           "caf\xC3\xA9\\",
                                           "\xE5\xB1\x8F\\"};
    make_card();
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        assert_true(builder_write_zip(&bench.card, scratch_path("card.zip"), prefixes[i]));
        expect_it_runs(scratch_path("card.zip"));
    }
}

TEST(macos_litter_is_no_second_card)
{
    make_card();
    CardBuilder packed = {0};
    for (size_t i = 0; i < bench.card.count; i++) {
        char name[128];
        snprintf(name, sizeof name, "DWIN_SET/%s", bench.card.files[i].name);
        builder_add_bytes(&packed, name, bench.card.files[i].data, bench.card.files[i].size);
        snprintf(name, sizeof name, "__MACOSX/DWIN_SET/._%s", bench.card.files[i].name);
        builder_add_bytes(&packed, name, "litter", 6);
    }
    assert_true(builder_write_zip(&packed, scratch_path("mac.zip"), ""));
    builder_free(&packed);
    expect_it_runs(scratch_path("mac.zip"));
}

TEST(a_folder_may_hold_the_card_zipped)
{
    make_card();
    folder("zipped");
    assert_true(builder_write_zip(&bench.card, scratch_path("zipped/DWIN_SET.zip"), "DWIN_SET/"));
    expect_it_runs(folder("zipped"));
    folder("deeper/firmware");
    assert_true(builder_write_zip(&bench.card, scratch_path("deeper/firmware/DWIN_SET.zip"), ""));
    expect_it_runs(folder("deeper"));
}

TEST(a_zip_that_must_be_unpacked_says_so)
{
    CardBuilder packed = {0};
    builder_add_bytes(&packed, "firmware/DWIN_SET.zip", "PK", 2);
    assert_true(builder_write_zip(&packed, scratch_path("outer.zip"), ""));
    expect_refusal(scratch_path("outer.zip"), "a further zip, firmware/DWIN_SET.zip; unpack");
    builder_add_bytes(&packed, "a/DWIN_SET/32.icl", "x", 1);
    builder_add_bytes(&packed, "b/DWIN_SET/32.icl", "x", 1);
    assert_true(builder_write_zip(&packed, scratch_path("outer.zip"), ""));
    builder_free(&packed);
    expect_refusal(scratch_path("outer.zip"), "2 cards; unpack it, and name one of them: a/DWIN_SET, b/DWIN_SET");
}

TEST(a_loop_of_links_ends)
{
    folder("loop");
    assert_int_equal(symlink(".", scratch_path("loop/again")), 0);
    assert_int_equal(symlink(".", scratch_path("loop/and again")), 0);
    expect_refusal(folder("loop"), "no DWIN_SET found");
}

TEST(what_is_no_project_is_refused_with_the_cause)
{
    make_card();
    expect_refusal(scratch_path("missing"), "No such file");
    save_file(scratch_path("empty.zip"), "", 0);
    expect_refusal(scratch_path("empty.zip"), "empty");
    save_file(scratch_path("32.icl"), "DGUS_3", 6);
    expect_refusal(scratch_path("32.icl"), "a folder or a zip");
    assert_true(builder_write_zip(&bench.card, scratch_path("cut.zip"), ""));
    assert_int_equal(truncate(scratch_path("cut.zip"), 300), 0);
    expect_refusal(scratch_path("cut.zip"), "cut short");
}

TEST(a_file_past_the_limit_is_refused_unread)
{
    folder("huge");
    save_file(scratch_path("huge/32.icl"), "", 0);
    assert_int_equal(truncate(scratch_path("huge/32.icl"), (off_t)CARD_MAX_FILE_SIZE + 1), 0);
    expect_refusal(folder("huge"), "at most 256 MB");
}

TEST(damage_inside_a_zip_names_the_file)
{
    make_card();
    assert_true(builder_write_zip(&bench.card, scratch_path("bad.zip"), ""));
    Buffer zip = load_file(scratch_path("bad.zip"));
    const size_t first_data = 30 + strlen(bench.card.files[0].name);
    zip.data[first_data + 1] ^= 0x55;
    save_file(scratch_path("bad.zip"), zip.data, zip.size);
    buffer_free(&zip);
    dwinemu_destroy(bench.panel);
    bench.panel = dwinemu_create(&(DwinemuOptions){.project = scratch_path("bad.zip")}, NULL, 0);
    expect_diagnostic("file-damaged", "13TouchFile.bin cannot be read");
    expect_texts("16 32 0");
}

TEST(a_file_that_shrinks_while_the_panel_runs_is_named)
{
    add_bmp("0.bmp", flat_image(320, 240, COLOUR_WHITE));
    add_bmp("1.bmp", flat_image(320, 240, COLOUR_WHITE));
    assert_true(builder_write_folder(&bench.card, folder("shrinking")));
    bench.panel = dwinemu_create(&(DwinemuOptions){.project = folder("shrinking"), .panel = "t5"}, NULL, 0);
    assert_int_equal(truncate(scratch_path("shrinking/1.bmp"), 5000), 0);
    show_page(1);
    expect_pixel(0, 0, COLOUR_BLACK);
    expect_diagnostic("file-damaged", "1.bmp cannot be read: it has become shorter");
}

TEST(a_name_gives_its_id_and_type)
{
    static const struct {
        const char *name;
        int id;
        FileType type;
    } cases[] = {
        {"32.icl", 32, FILE_ICL},
        {"128_Font.bin", 128, FILE_BINARY},
        {"002_print.BMP", 2, FILE_BMP},
        {"1 yes.WAV", 1, FILE_WAV},
        {"13.File - No card.bmp", 13, FILE_BMP},
        {"14\xB1\xE4\xC1\xBF.bin", 14, FILE_BINARY},
        {"23_GBK24.Dzk", 23, FILE_BINARY},
        {"T5LCFG.CFG.bak", CARD_NO_ID, FILE_OTHER},
        {"T5LCFG.CFG:Zone.Identifier", CARD_NO_ID, FILE_OTHER},
        {"._32.icl", CARD_NO_ID, FILE_OTHER},
        {"99999999999999.bin", CARD_NO_ID, FILE_BINARY},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(card_file_id(cases[i].name), cases[i].id);
        assert_int_equal(card_file_type(cases[i].name), cases[i].type);
    }
}
