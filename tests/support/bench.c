// The bench's card, and booting it.
#include "tests/support/bench.h"

#include <stdio.h>

#include "assets/card/card.h"
#include "assets/pictures/bmp.h"

enum { MAX_SURFACES = 512, STANDARD_ICONS = 16 };

Bench bench;
static Surface surfaces[MAX_SURFACES];
static size_t surface_count;

int bench_clear(void **state)
{
    (void)state;
    dwinemu_destroy(bench.panel);
    builder_free(&bench.card);
    control_files_free(&bench.controls);
    buffer_free(&bench.trace);
    buffer_free(&bench.samples);
    while (surface_count > 0)
        surface_destroy(&surfaces[--surface_count]);
    bench = (Bench){0};
    return 0;
}

Surface flat_image(int width, int height, Colour colour)
{
    if (surface_count == MAX_SURFACES || !surface_create(&surfaces[surface_count], (Size){width, height}))
        fail_at(HERE, "no room for another image");
    for (int i = 0; i < width * height; i++)
        surfaces[surface_count].pixels[i] = colour;
    return surfaces[surface_count++];
}

void add_images(const char *name, const NumberedImage *images, size_t count)
{
    Buffer file = {0};
    if (card_file_type(name) == FILE_ICO)
        write_raw_ico(&file, images, count);
    else
        write_icl(&file, images, count, ICL_WORD_ALIGNED, 100);
    builder_add(&bench.card, name, &file);
}

void add_standard_icons(const char *name)
{
    NumberedImage icons[STANDARD_ICONS];
    for (int i = 0; i < STANDARD_ICONS; i++)
        icons[i] = (NumberedImage){i, flat_image(8, 8, icon_colour(i))};
    add_images(name, icons, STANDARD_ICONS);
}

void add_bmp(const char *name, Surface picture)
{
    Buffer file = {0};
    bmp_encode(&picture, &file);
    builder_add(&bench.card, name, &file);
}

void add_file(const char *name, const char *hex)
{
    Buffer file = {0};
    append_hex(&file, hex);
    builder_add(&bench.card, name, &file);
}

void add_setting(const char *assignment)
{
    size_t count = 0;
    while (bench.settings[count])
        count++;
    assert_true(count < BENCH_MAX_SETTINGS);
    bench.settings[count] = assignment;
}

static void note_sound(const DwinemuSound *sound)
{
    if (sound->samples)
        buffer_append(&bench.samples, sound->samples, sound->sample_count * sizeof *sound->samples);
    if (bench.sound_count < BENCH_MAX_SOUNDS) {
        bench.sounds[bench.sound_count] = *sound;
        bench.sounds[bench.sound_count++].samples = NULL;
    }
}

static void listen_to_panel(void *user, const DwinemuEvent *event)
{
    (void)user;
    if (event->kind == DWINEMU_EVENT_RECEIVED || event->kind == DWINEMU_EVENT_SENT)
        buffer_printf(&bench.trace, "%c %s\n", event->kind == DWINEMU_EVENT_SENT ? '<' : '>', event->text);
    if (event->kind == DWINEMU_EVENT_SOUND)
        note_sound(event->sound);
}

void boot(const char *panel)
{
    dwinemu_destroy(bench.panel);
    bench.options.panel = panel;
    bench.options.files = bench.card.files;
    bench.options.file_count = bench.card.count;
    bench.options.settings = bench.settings;
    bench.options.listener = listen_to_panel;
    char why[512];
    bench.panel = dwinemu_create(&bench.options, why, sizeof why);
    if (!bench.panel)
        fail_at(HERE, "the panel did not boot: %s", why);
}

static bool card_holds(FileType type, int id)
{
    for (size_t i = 0; i < bench.card.count; i++)
        if (card_file_type(bench.card.files[i].name) == type && card_file_id(bench.card.files[i].name) == id)
            return true;
    return false;
}

static void add_control_files(void)
{
    dwinemu_destroy(bench.panel);
    bench.panel = NULL;
    Buffer file = {0};
    write_touch_file(&file, &bench.controls);
    builder_add(&bench.card, "13TouchFile.bin", &file);
    write_indexed_display_file(&file, &bench.controls);
    builder_add(&bench.card, "14ShowFile.bin", &file);
}

void boot_t5l(void)
{
    add_control_files();
    if (!card_holds(FILE_ICL, 32)) {
        NumberedImage pages[BENCH_PAGES];
        for (int page = 0; page < BENCH_PAGES; page++)
            pages[page] = (NumberedImage){page, flat_image(BENCH_WIDTH, BENCH_HEIGHT, page_colour(page))};
        add_images("32.icl", pages, BENCH_PAGES);
    }
    boot("t5l");
}

void add_standard_bmp_pages(void)
{
    if (card_holds(FILE_BMP, 0))
        return;
    for (int page = 0; page < BENCH_PAGES; page++) {
        char name[32];
        snprintf(name, sizeof name, "%d.bmp", page);
        add_bmp(name, flat_image(BENCH_WIDTH, BENCH_HEIGHT, page_colour(page)));
    }
}

void boot_t5(void)
{
    add_control_files();
    add_standard_bmp_pages();
    boot("t5");
}

void boot_sample(const char *project)
{
    static char path[1024];
    snprintf(path, sizeof path, "projects/%s", project);
    snprintf(path, sizeof path, "%s", sample_path(path));
    bench.options.project = path;
    boot(NULL);
}

void save_and_reload(void)
{
    size_t size;
    const void *saved = dwinemu_save(bench.panel, &size);
    assert_non_null(saved);
    Buffer state = {0};
    buffer_append(&state, saved, size);
    boot(bench.options.panel);
    if (!dwinemu_load(bench.panel, state.data, state.size))
        fail_at(HERE, "the state did not load: %s", dwinemu_error(bench.panel));
    buffer_free(&state);
}
