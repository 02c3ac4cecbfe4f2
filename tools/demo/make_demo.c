// Draws the demo, and writes its files twice: as C for demo_card.h, and into a folder.
//
//     make_demo OUTPUT.c FOLDER LIGHT.otf MEDIUM.otf
#include "tools/cards/card_builder.h"
#include "tools/demo/thermostat.h"
#include "tools/generate/c_source.h"

enum { JPEG_QUALITY = 95 };

static void add_cfg(CardBuilder *card)
{
    enum { BUZZER_BLOCK = 0x27, CFG_SIZE = 0x80 };
    Buffer file = {0};
    buffer_append_text(&file, "T5LC1");
    append_hex(&file, "38 00 00"); // load file 22, upload, and click when touched
    buffer_append_byte(&file, PAGE_LIBRARY);
    append_hex(&file, "28 001C 64 20 03E8"); // 115200 baud, full brightness
    buffer_pad(&file, BUZZER_BLOCK, 0);
    append_hex(&file, "5A 6E 0BB8 00F0 02"); // a click of 20 ms
    buffer_pad(&file, CFG_SIZE, 0);
    builder_add(card, "T5LCFG.CFG", &file);
}

static void add_library(CardBuilder *card, int library, const char *comment, Images *images)
{
    char name[32];
    snprintf(name, sizeof name, "%d_%s.icl", library, comment);
    Buffer file = {0};
    write_icl(&file, images->images, images->count, ICL_WORD_ALIGNED, JPEG_QUALITY);
    builder_add(card, name, &file);
    for (size_t i = 0; i < images->count; i++)
        surface_destroy(&images->images[i].surface);
}

// Uses the project up.
static void export_project(CardBuilder *card, Project *project)
{
    Buffer file = {0};
    add_cfg(card);
    write_demo_font(&file, &project->typeface);
    builder_add(card, "0_font.bin", &file);
    write_touch_file(&file, &project->controls);
    builder_add(card, "13TouchFile.bin", &file);
    write_indexed_display_file(&file, &project->controls);
    builder_add(card, "14ShowFile.bin", &file);
    builder_add(card, "22_Config.bin", &project->initial_ram);
    add_library(card, PAGE_LIBRARY, "pages", &project->pages);
    add_library(card, ICON_LIBRARY, "icons", &project->icons);
    control_files_free(&project->controls);
    typeface_close(&project->typeface);
}

static void write_source(const CardBuilder *card, const char *path)
{
    FILE *output = generated_open(path);
    fputs("#include \"tools/demo/demo_card.h\"\nconst DwinemuFile demo_files[] = {\n", output);
    for (size_t i = 0; i < card->count; i++) {
        fprintf(output, "{\"%s\",\n", card->files[i].name);
        write_c_string(output, card->files[i].data, card->files[i].size);
        fprintf(output, ", %zu},\n", card->files[i].size);
    }
    fprintf(output, "};\nconst size_t demo_file_count = %zu;\n", card->count);
    generated_close(output, path);
}

int main(int argc, char **argv)
{
    if (argc != 5)
        generator_fail("usage", "make_demo OUTPUT.c FOLDER LIGHT.otf MEDIUM.otf");
    Project project = {.typeface = typeface_open(argv[3], argv[4])};
    CardBuilder card = {0};
    add_thermostat_pages(&project);
    export_project(&card, &project);
    if (!builder_write_folder(&card, argv[2]))
        generator_fail(argv[2], "could not be written");
    write_source(&card, argv[1]);
    builder_free(&card);
    return 0;
}
