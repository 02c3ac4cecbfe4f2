// The cards that the targets boot.
#include <stdlib.h>
#include <string.h>

#include "assets/fonts/stand_in.h"
#include "assets/pictures/bmp.h"
#include "tests/fuzz/fuzz.h"
#include "tests/support/bench.h"
#include "tools/cards/font_writers.h"

enum { PAGES = 2, ICONS = 3 };

// Their variables are from 0x0500 on, which every DGUS panel has; each descriptor is in RAM too.
static const char *const displays[] = {
    "5A00 0700 000A 0500 0002 0002 0000 0002 0000 0002 1800",
    "5A01 0710 000D 0500 000C 0002 0000 0000 0001 0000 0000 0002 1801",
    "5A10 0720 000D 0501 0002 0010 FFFF 1904 0003 0100 0125",
    "5A11 0730 000D 0502 0002 0020 FFFF 0002 0020 005F 003F 0020 001A 0808 0200",
    "5A11 0740 000D 0502 0030 0020 FFFF 0030 0020 005F 003F 0020 1B1B 0808 0200",
    "5A16 0750 000D 0502 0002 0030 FFFF 0000 0002 0030 005F 003F 0020 001B 9000",
    "5A20 0760 000B 0000 0000 0000 005F 003F 0020 0000 F800 0100 0002",
    "5A21 0770 0008 0520 0000 0000 005F 003F",
    "5A12 0780 000D 0000 0020 0000 FFFF 0004 483A 513A 53",
};

static const char *const touches[] = {
    "0000 0000 0000 000F 000F FF00 0001 FE00 FE05 0100 0301 0050 0000 FFFF 0004 0101 FE01 0001 0000 0000 005F 003F "
    "0000 0000 FEFF 0000 0000 0000 0100",
    "0000 0010 0000 001F 000F FF00 FF00 FE06 FE05 0208 0100 0408 01FF FF00 0000 0055 FE00 5F00 1F01 0001 0000 0000 "
    "005F 003F FE00 0000 00",
    "0000 0020 0000 002F 000F FF00 FF00 FE06 FE05 0208 011A 1A08 0801 FFFF FFFF 00AA FE00 0000 0000 5F00 1F00 0000 "
    "2002 0001 FE00 0100 0000 0000 5F00 3F00 0000 0002",
    "0000 0030 0000 003F 000F FF00 FF00 FE01 FE05 0000 0001 0000 0000 005F 003F 0000 FE00 00",
    "0000 0040 0000 004F 000F FF00 0001 FE02 FE05 0000 0101 0001 0000 0002",
    "0000 0050 0000 005F 000F 0001 FF00 FE05 FE05 0000 0002",
    "0000 0000 0010 005F 001F FF00 FF00 FE03 FE05 0100 0000 0010 005F 001F 0000 0064",
    "0000 0000 0020 005F 003F FF00 FF00 FE0B FEFF FF00 0100 2000 3F19 0010 0104",
    "0001 0000 0000 000F 000F FF00 0000 0031",
    "0001 0010 0000 001F 000F FF00 FF00 4161",
    "0001 0020 0000 002F 000F FF00 0000 00F4",
    "0001 0030 0000 003F 000F 0000 FF00 00F1",
};

static Surface pattern(int width, int height, unsigned variety)
{
    Surface surface;
    if (!surface_create(&surface, (Size){width, height}))
        abort();
    for (int i = 0; i < width * height; i++)
        surface.pixels[i] =
            colour_rgb((unsigned)(i % width / 4 * 8) & 0xFF, (unsigned)(i / width / 4 * 16) & 0xFF, 80 * variety);
    return surface;
}

static void add_hex(CardBuilder *card, const char *name, const char *hex)
{
    Buffer file = {0};
    append_hex(&file, hex);
    builder_add(card, name, &file);
}

static void append_jpeg_ico(Buffer *file, const NumberedImage *icons, size_t count)
{
    buffer_pad(file, 0x1000, 0);
    for (size_t i = 0; i < count; i++) {
        size_t start = file->size;
        write_jpeg(file, &icons[i].surface, 50);
        put_be(file->data + 16 * i,
               (uint64_t)icons[i].surface.width << 48 | (uint64_t)icons[i].surface.height << 32 | start, 8);
        put_be(file->data + 16 * i + 8, file->size - start, 3);
    }
}

static void add_library(CardBuilder *card, const char *name, Size size, size_t count)
{
    NumberedImage images[ICONS];
    for (size_t i = 0; i < count; i++)
        images[i] = (NumberedImage){(int)i, pattern(size.width, size.height, (unsigned)i)};
    Buffer file = {0};
    if (strstr(name, ".icl"))
        write_icl(&file, images, count, ICL_WORD_ALIGNED, 50);
    else if (strstr(name, ".ICO"))
        append_jpeg_ico(&file, images, count);
    else if (strstr(name, ".ico"))
        write_raw_ico(&file, images, count);
    else if (strstr(name, ".bmp"))
        bmp_encode(&images[count - 1].surface, &file);
    else
        write_jpeg(&file, &images[count - 1].surface, 50);
    builder_add(card, name, &file);
    for (size_t i = 0; i < count; i++)
        surface_destroy(&images[i].surface);
}

static void add_grey_fonts(CardBuilder *card)
{
    NumberedGlyph glyphs[] = {{'0', NULL}, {'2', NULL}, {'A', NULL}};
    for (size_t i = 0; i < COUNT_OF(glyphs); i++)
        glyphs[i].glyph = stand_in_glyph(glyphs[i].code, (Size){4, 8});
    GreyGlyphs size = {{4, 8}, glyphs, COUNT_OF(glyphs)};
    Buffer file = {0};
    write_grey_font_set(&file, &size, 1);
    builder_add(card, "25.bin", &file);
    write_grey_font(&file, &size, 4);
    builder_add(card, "27.bin", &file);
    for (size_t i = 0; i < COUNT_OF(glyphs); i++)
        free(glyphs[i].glyph);
}

static void add_controls(CardBuilder *card, bool fixed_slots)
{
    ControlFiles controls = {0};
    for (size_t i = 0; i < COUNT_OF(displays); i++)
        add_display(&controls, 0, "%s", displays[i]);
    for (size_t i = 0; i < COUNT_OF(touches); i++)
        add_touch(&controls, "%s", touches[i]);
    Buffer file = {0};
    write_touch_file(&file, &controls);
    builder_add(card, "13.bin", &file);
    if (fixed_slots)
        write_fixed_display_file(&file, &controls, 64);
    else
        write_indexed_display_file(&file, &controls);
    builder_add(card, "14.bin", &file);
    control_files_free(&controls);
    add_grey_fonts(card);
    add_hex(card, "26.hzk", "FF818181818181FF");
}

static void add_wae(CardBuilder *card)
{
    Buffer file = {0};
    buffer_pad(&file, 0x0F, 0);
    append_hex(&file, "01 00000020 00000004 00000000 00000000 0140C07F");
    seal_dgus_file(&file, DGUS_FILE_WAE);
    builder_add(card, "16.wae", &file);
}

static void add_t5l_files(CardBuilder *card)
{
    add_hex(card, "T5LCFG.CFG", "54354C4331 78 40 10 20 28 001C 64 32 0064");
    add_library(card, "32.icl", (Size){FUZZ_WIDTH, FUZZ_HEIGHT}, PAGES);
    add_library(card, "24.icl", (Size){8, 8}, ICONS);
    add_wae(card);
    add_hex(card, "12.bin", "610000000000 000010 0002 4447555331 00000000000000000000000000000000 B0A1 B0A2");
}

static void add_bmp_files(CardBuilder *card)
{
    add_library(card, "0.bmp", (Size){FUZZ_WIDTH, FUZZ_HEIGHT}, 1);
    add_library(card, "1.bmp", (Size){16, 8}, 2);
    add_library(card, "24.ico", (Size){8, 8}, ICONS);
    add_hex(card, "0.wav",
            "52494646 28000000 57415645 666D7420 10000000 0100 0100 007D0000 00FA0000 0200 1000 64617461 04000000 0010 "
            "00F0");
}

static void add_ta_files(CardBuilder *card, bool is_t5l)
{
    add_hex(card, is_t5l ? "13.bin" : "30.bin",
            "0000 0000 0000 0020 0020 0001 0001 F000  0001 0000 0000 0020 0020 0000 FF00 0031  FFFF");
    add_hex(card, "26.bin", "02 4142");
    add_hex(card, "27.bin", "0000 0001 0001 0001 0000 0000 0008 0008 0000 0000 0031");
    add_hex(card, "28.bin", "05 05 51 0001 0001");
    add_hex(card, "29.bin", "0001 0000 0000 0007 0007");
}

static void add_t5uic1_files(CardBuilder *card)
{
    add_hex(card, "T5UIC1.CFG", "54354331 80 00 0000 0044");
    add_library(card, "0.jpg", (Size){FUZZ_WIDTH, FUZZ_HEIGHT}, 1);
    add_library(card, "9.ICO", (Size){8, 8}, ICONS);
}

static void build(CardBuilder *card, const char *panel)
{
    bool is_t5l = strncmp(panel, "t5l", 3) == 0;
    bool is_dgus1 = panel[0] == 'd' || panel[0] == 'm';
    if (strcmp(panel, "t5uic1") == 0) {
        add_t5uic1_files(card);
        return;
    }
    (is_t5l ? add_t5l_files : add_bmp_files)(card);
    if (strstr(panel, "ta"))
        add_ta_files(card, is_t5l);
    else
        add_controls(card, is_dgus1);
    if (strcmp(panel, "t5") == 0)
        add_hex(card, "T5UID1.CFG", "54354431 0000 0000 B8 0044");
    else if (!is_t5l)
        builder_add_bytes(card, "CONFIG.TXT", is_dgus1 ? "R1=07\nR2=0F\n" : "R1=07\nR2=20\n", 12);
}

const CardBuilder *fuzz_card(const char *panel)
{
    static const char *const panels[] = {"t5l", "t5", "dgus1", "mini", "ta", "t5l-ta", "t5uic1"};
    static CardBuilder cards[COUNT_OF(panels)];
    size_t index = 0;
    while (index + 1 < COUNT_OF(panels) && strcmp(panels[index], panel) != 0)
        index++;
    if (cards[index].count == 0)
        build(&cards[index], panel);
    return &cards[index];
}

Dwinemu *fuzz_boot(const char *panel, const DwinemuFile *replacements, size_t count, const char *state)
{
    CardBuilder card = *fuzz_card(panel);
    for (size_t i = 0; i < count; i++) {
        size_t index = 0;
        while (index < card.count && strcmp(card.files[index].name, replacements[i].name) != 0)
            index++;
        card.files[index] = replacements[i];
        card.count += index == card.count;
    }
    DwinemuOptions options = {.files = card.files,
                              .file_count = card.count,
                              .panel = panel,
                              .width = FUZZ_WIDTH,
                              .height = FUZZ_HEIGHT,
                              .state = state};
    return dwinemu_create(&options, NULL, 0);
}
