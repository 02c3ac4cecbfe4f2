// Whole runs of the program: how long it takes to start, and how much memory and idle processor time it needs.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "core/panel.h"
#include "emulator/files.h"
#include "tools/benchmark/measure.h"
#include "tools/cards/card_builder.h"
#include "tools/cards/image_writers.h"

enum { ROUNDS = 101, IDLE_SECONDS = 10, FEW_PAGES = 20, MANY_PAGES = 10 * FEW_PAGES };

typedef struct Start {
    const Inputs *inputs;
    const char *project, *other_project;
    char jpeg[512], first_frame[512], idle_hour[512];
} Start;

static void write_script(char path[512], const Inputs *inputs, const char *name, const char *text)
{
    snprintf(path, 512, "%s/%s", inputs->scratch, name);
    Error error;
    if (!write_file(path, text, strlen(text), &error))
        give_up("%s", error.message);
}

static double time_program(const char *const *arguments)
{
    double before = seconds_now();
    int status;
    waitpid(start_program(arguments, NULL), &status, 0);
    if (status != 0)
        give_up("%s failed", arguments[0]);
    return seconds_now() - before;
}

static double time_script(const Start *start, const char *project, const char *script)
{
    return time_program((const char *[]){start->inputs->program, project, "--headless", "--script", script, NULL});
}

static double first_frame(void *context)
{
    const Start *start = context;
    return time_script(start, start->project, start->first_frame);
}

static double first_frame_of_other(void *context)
{
    const Start *start = context;
    return time_script(start, start->other_project, start->first_frame);
}

static double idle_hour(void *context)
{
    const Start *start = context;
    return time_script(start, start->project, start->idle_hour);
}

static double only_decoding(void *context)
{
    const Start *start = context;
    return time_program((const char *[]){start->inputs->decoder, start->jpeg, NULL});
}

static void extract_first_page(Start *start)
{
    Dwinemu *panel = open_panel(start->project);
    Source library = storage_library(panel, panel->gallery.picture_library);
    Buffer jpeg = {0};
    Error error;
    snprintf(start->jpeg, sizeof start->jpeg, "%s/first-page.jpg", start->inputs->scratch);
    if (!icl_extract_jpeg(&library, dwinemu_page(panel), &jpeg, &error) ||
        !write_file(start->jpeg, jpeg.data, jpeg.size, &error))
        give_up("the project's first page: %s", error.message);
    buffer_free(&jpeg);
    dwinemu_destroy(panel);
}

void measure_start(const Inputs *inputs)
{
    Start start = {inputs, inputs->project};
    extract_first_page(&start);
    write_script(start.first_frame, inputs, "first-frame.dwin", "pixel 0 0\n");
    write_script(start.idle_hour, inputs, "idle-hour.dwin", "pixel 0 0\nwait 1h\npixel 0 0\n");
    report_cost("Start to first frame", "a process that only decodes that JPEG",
                compare(first_frame, only_decoding, &start, ROUNDS), 2);
    report_cost("Start, then an idle virtual hour", "start to first frame",
                compare(idle_hour, first_frame, &start, ROUNDS), 2);
}

static double number_in_status(pid_t process, const char *label)
{
    char line[256];
    snprintf(line, sizeof line, "/proc/%d/status", (int)process);
    FILE *file = fopen(line, "r");
    double value = 0;
    while (file && fgets(line, sizeof line, file))
        if (strncmp(line, label, strlen(label)) == 0)
            value = strtod(line + strlen(label), NULL);
    if (file)
        fclose(file);
    return value;
}

double megabytes_in_use(pid_t process)
{
    return number_in_status(process, "VmRSS:") / 1024;
}

// The peak, once every page of the project has been shown.
static double peak_megabytes(const Inputs *inputs, const char *project, int *pages)
{
    Dwinemu *panel = open_panel(project);
    Buffer tour = {0};
    *pages = 0;
    for (int page = -1; (page = gallery_next(panel, panel->gallery.picture_library, page + 1)) >= 0; ++*pages)
        buffer_printf(&tour, "page %d\npixel 0 0\n", page);
    buffer_append_text(&tour, "status\nwait 1h\n");
    char script[512];
    write_script(script, inputs, "tour.dwin", buffer_text(&tour));
    int output;
    pid_t process = start_program(
        (const char *[]){inputs->program, project, "--headless", "--clock", "real", "--script", script, NULL}, &output);
    for (char answer = 0; answer != '}' && read(output, &answer, 1) == 1;)
        continue;
    double peak = number_in_status(process, "VmHWM:") / 1024;
    stop_program(process);
    close(output);
    buffer_free(&tour);
    dwinemu_destroy(panel);
    return peak;
}

// A project whose pages are all the first page of the one being measured.
static void make_project(char folder[512], const Inputs *inputs, size_t pages)
{
    Dwinemu *panel = open_panel(inputs->project);
    const DwinemuScreen *screen = dwinemu_screen(panel);
    NumberedImage images[MANY_PAGES];
    for (size_t i = 0; i < pages; i++)
        images[i] = (NumberedImage){(int)i, {(Colour *)screen->pixels, screen->width, screen->height}};
    Buffer file = {0};
    write_icl(&file, images, pages, ICL_WORD_ALIGNED, 90);
    CardBuilder card = {0};
    builder_add(&card, "32.icl", &file);
    snprintf(folder, 512, "%s/%zu-pages", inputs->scratch, pages);
    mkdir(folder, 0777);
    if (!builder_write_folder(&card, folder))
        give_up("cannot write %s", folder);
    builder_free(&card);
    dwinemu_destroy(panel);
}

static double processor_seconds(pid_t process)
{
    clockid_t clock;
    struct timespec used = {0};
    if (clock_getcpuclockid(process, &clock) == 0)
        clock_gettime(clock, &used);
    return (double)used.tv_sec + (double)used.tv_nsec * 1e-9;
}

static double idle_percent(const Inputs *inputs, bool windowed)
{
    int port;
    pid_t process = start_on_pty(inputs, windowed, &port);
    sleep(2);
    double before = processor_seconds(process);
    sleep(IDLE_SECONDS);
    double used = processor_seconds(process) - before;
    close(port);
    stop_program(process);
    return 100 * used / IDLE_SECONDS;
}

void measure_footprint(const Inputs *inputs)
{
    char few[512];
    char many[512];
    make_project(few, inputs, FEW_PAGES);
    make_project(many, inputs, MANY_PAGES);
    Start start = {inputs, many, few};
    write_script(start.first_frame, inputs, "first-frame.dwin", "pixel 0 0\n");
    report_cost("Start with 200 pages", "start with 20", compare(first_frame, first_frame_of_other, &start, ROUNDS),
                1.2);
    const char *const projects[] = {inputs->project, few, many};
    for (size_t i = 0; i < COUNT_OF(projects); i++) {
        int pages;
        double peak = peak_megabytes(inputs, projects[i], &pages);
        printf("\nPeak memory after showing all %d pages of %s: %.1f MB", pages,
               i ? "a made-up project" : "the project", peak);
    }
    printf("\nIdle, headless: %.3f%% of a core\n", idle_percent(inputs, false));
    if (getenv("DISPLAY") || getenv("WAYLAND_DISPLAY"))
        printf("Idle, with a window: %.3f%% of a core\n", idle_percent(inputs, true));
}
