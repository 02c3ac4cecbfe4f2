// The files of a card. The first byte of an input picks one of a target's files, and the rest is its content.
#include <string.h>

#include "tests/fuzz/fuzz.h"
#include "tests/support/bench.h"

typedef struct FileChoice {
    const char *panel, *name;
    size_t gap_from, gap_to; // a long run of zeros that the format needs, and that inputs leave out
    const char *seed;        // as hex, where the card has no such file
} FileChoice;

static size_t count_choices(const FileChoice *choices)
{
    size_t count = 1;
    while (choices[count].name)
        count++;
    return count;
}

static void exercise(Dwinemu *panel, const char *model)
{
    dwinemu_check(panel);
    assert_non_null(dwinemu_describe(panel, "project"));
    Buffer tour = {0};
    seed_tour(&tour, model);
    fuzz_play(panel, model, (Feed){tour.data, tour.size});
    buffer_free(&tour);
}

static void run_file(const FuzzTarget *target, const uint8_t *bytes, size_t size)
{
    Feed feed = {bytes, size};
    const FileChoice *choice = (const FileChoice *)target->detail + feed_byte(&feed) % count_choices(target->detail);
    Buffer content = {0};
    Feed head = feed_part(&feed, choice->gap_from);
    buffer_append(&content, head.at, head.left);
    buffer_pad(&content, feed.left > 0 ? choice->gap_to : 0, 0);
    buffer_append(&content, feed.at, feed.left);
    Dwinemu *panel = fuzz_boot(choice->panel, &(DwinemuFile){choice->name, content.data, content.size}, 1, NULL);
    // A program can keep the CPU busy for all the time that it is given.
    if (panel && choice->seed)
        dwinemu_advance(panel, DWINEMU_MS(1));
    else if (panel)
        exercise(panel, choice->panel);
    dwinemu_destroy(panel);
    buffer_free(&content);
}

static bool seed_file(const FuzzTarget *target, size_t index, Buffer *seed)
{
    if (index == count_choices(target->detail))
        return false;
    const FileChoice *choice = (const FileChoice *)target->detail + index;
    const CardBuilder *card = fuzz_card(choice->panel);
    buffer_append_byte(seed, (uint8_t)index);
    if (choice->seed)
        append_hex(seed, choice->seed);
    for (const DwinemuFile *file = card->files; file < card->files + card->count; file++) {
        if (strcmp(file->name, choice->name) != 0)
            continue;
        buffer_append(seed, file->data, choice->gap_from);
        buffer_append(seed, (const uint8_t *)file->data + choice->gap_to, file->size - choice->gap_to);
    }
    return true;
}

static void run_zip(const FuzzTarget *target, const uint8_t *bytes, size_t size)
{
    (void)target;
    save_file(scratch_path("card.zip"), bytes, size);
    Dwinemu *panel = dwinemu_create(
        &(DwinemuOptions){.project = scratch_path("card.zip"), .width = FUZZ_WIDTH, .height = FUZZ_HEIGHT}, NULL, 0);
    if (panel) {
        dwinemu_screen(panel);
        dwinemu_check(panel);
    }
    dwinemu_destroy(panel);
}

static bool seed_zip(const FuzzTarget *target, size_t index, Buffer *seed)
{
    (void)target;
    if (index > 1)
        return false;
    assert_true(
        builder_write_zip(fuzz_card(index ? "t5l" : "t5uic1"), scratch_path("seed.zip"), index ? "a/DWIN_SET/" : ""));
    *seed = load_file(scratch_path("seed.zip"));
    return true;
}

static const FileChoice image_libraries[] = {
    {"t5l", "24.icl"}, {"t5l", "32.icl"}, {"t5", "24.ico", 0x18, 0x40000}, {"t5uic1", "9.ICO", 0x30, 0x1000}, {0}};
static const FileChoice pictures[] = {{"t5", "1.bmp"}, {"ta", "1.bmp"}, {"t5uic1", "0.jpg"}, {0}};
static const FileChoice fonts[] = {{"t5l", "25.bin"}, {"t5l", "27.bin"},         {"t5l", "26.hzk"},
                                   {"t5l", "12.bin"}, {"t5uic1", "0T5UIC1.HZK"}, {0}};
static const FileChoice sounds[] = {{"t5l", "16.wae"}, {"t5", "0.wav"}, {"dgus1", "0.wav"}, {0}};

static const FileChoice control_files[] = {
    {"t5l", "13.bin"},
    {"t5l", "14.bin", 0x18, 0x4000},
    {"dgus1", "13.bin"},
    {"dgus1", "14.bin"},
    {"t5l-ta", "13.bin"},
    {"ta", "26.bin"},
    {"ta", "27.bin"},
    {"ta", "28.bin"},
    {"ta", "29.bin"},
    {"ta", "30.bin"},
    {0},
};

static const FileChoice configurations[] = {
    {"t5l", "T5LCFG.CFG"},   {"t5l-ta", "T5LCFG.CFG"}, {"t5", "T5UID1.CFG"}, {"t5uic1", "T5UIC1.CFG"},
    {"dgus1", "CONFIG.TXT"}, {"mini", "CONFIG.TXT"},   {"ta", "CONFIG.TXT"}, {0},
};

static const FileChoice programs[] = {
    {"t5l", "T5L51.bin", 0x10, 0xF8,
     "020100 0000000000000000 32 00000000  FFFF 4457494E5435  75F88F D2FE 759850 759941 75C871 75A8A2 80EE"},
    {"t5l", "DWINOS.bin", 0, 0x1000, "03 00 0500  01 0A 01 02  0B 0A 0E 14  1F 40 00E0  28 04 0A 14  25 000000"},
    {0},
};

const FuzzTarget file_targets[] = {
    {"image-libraries", run_file, seed_file, image_libraries},
    {"pictures", run_file, seed_file, pictures},
    {"fonts", run_file, seed_file, fonts},
    {"sounds", run_file, seed_file, sounds},
    {"control-files", run_file, seed_file, control_files},
    {"configurations", run_file, seed_file, configurations},
    {"cpu-programs", run_file, seed_file, programs},
    {"zip", run_zip, seed_zip},
    {0},
};
