// Commands for the screen as a picture file.
#include <stdlib.h>
#include <string.h>

#include "assets/base/parse.h"
#include "assets/pictures/png.h"
#include "emulator/files.h"
#include "emulator/output.h"
#include "emulator/report/failure.h"
#include "emulator/script/commands.h"

// Under --update-screens, a live host is taken to have finished drawing once the screen has been still for this long.
#define STILLNESS DWINEMU_MS(500)

enum { DIFFERENT_COLOUR = 0xFF0000, UNCOMPARED_COLOUR = 0xC8DCFF };

typedef struct Comparison {
    Surface actual;
    const Surface *reference;
    Point origin; // of the reference on the screen: it may be of the region alone
    Rect region;
    const Rect *ignored;
    size_t ignored_count;
    int tolerance;
} Comparison;

typedef struct Difference {
    size_t count;
    Rect bounds;
    Point first;
    int largest;
} Difference;

static Outcome run_screenshot(Runner *runner, const Command *command)
{
    Error error;
    return write_png(command->path, dwinemu_screen(runner_panel(runner)), &error)
               ? OUTCOME_DONE
               : runner_stop(runner, OUTCOME_UNUSABLE, "%s", error.message);
}

static bool parse_area(Words *words, Buffer *areas)
{
    if (!words_take(words, "the area"))
        return false;
    char *rest = (char *)words->word.data;
    int64_t fields[4];
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(fields); i++)
        ok = rest && parse_integer(strsep(&rest, ","), i < 2 ? 0 : 1, INT16_MAX, &fields[i], NULL);
    if (!ok || rest)
        return FAIL(words->error, "an area is X,Y,W,H with no spaces, such as 0,0,100,40");
    Rect area = rect_at((Point){(int)fields[0], (int)fields[1]}, (int)fields[2], (int)fields[3]);
    buffer_append(areas, &area, sizeof area);
    return !areas->failed || FAIL_NO_MEMORY(words->error);
}

// The data is the region, the mask is the ignored areas, and the number is the tolerance.
static bool parse_expect_screen(Words *words, Command *command)
{
    for (bool ok = parse_one_path(words, command); ok;) {
        if (command->data.size == 0 && words_take_key(words, "region"))
            ok = parse_area(words, &command->data);
        else if (words_take_key(words, "ignore"))
            ok = parse_area(words, &command->mask);
        else if (command->number_count == 0 && words_take_key(words, "tolerance"))
            ok = parse_number(words, command, "the tolerance", 0, UINT8_MAX);
        else
            return true;
    }
    return false;
}

static bool has_size(const Surface *surface, int width, int height)
{
    return surface->width == width && surface->height == height;
}

static Comparison set_up(const Runner *runner, const Command *command, const DwinemuScreen *screen)
{
    Comparison comparison = {.actual = {(Colour *)screen->pixels, screen->width, screen->height},
                             .reference = &runner->reference,
                             .region = {0, 0, screen->width, screen->height},
                             .ignored = (const Rect *)command->mask.data,
                             .ignored_count = command->mask.size / sizeof(Rect),
                             .tolerance = (int)command->numbers[0]};
    if (command->data.size > 0)
        memcpy(&comparison.region, command->data.data, sizeof comparison.region);
    if (!has_size(comparison.reference, screen->width, screen->height))
        comparison.origin = rect_corner(comparison.region);
    return comparison;
}

static bool sizes_agree(const Comparison *comparison)
{
    return has_size(comparison->reference, comparison->actual.width, comparison->actual.height) ||
           has_size(comparison->reference, rect_width(comparison->region), rect_height(comparison->region));
}

static Colour expected_at(const Comparison *comparison, Point at)
{
    return surface_pixel(comparison->reference, (Point){at.x - comparison->origin.x, at.y - comparison->origin.y});
}

static bool is_compared(const Comparison *comparison, Point at)
{
    for (size_t i = 0; i < comparison->ignored_count; i++)
        if (rect_contains(comparison->ignored[i], at))
            return false;
    return rect_contains(comparison->region, at);
}

// In the channel that differs most; 0 if the pixel passes.
static int error_at(const Comparison *comparison, Point at)
{
    Colour actual = surface_pixel(&comparison->actual, at);
    Colour expected = expected_at(comparison, at);
    int largest = 0;
    for (int shift = 0; actual != expected && shift <= 16; shift += 8)
        largest = max_int(largest, abs((int)(actual >> shift & 0xFF) - (int)(expected >> shift & 0xFF)));
    return largest > comparison->tolerance && is_compared(comparison, at) ? largest : 0;
}

static Difference compare(const Comparison *comparison, size_t enough)
{
    Difference difference = {0};
    Rect region = comparison->region;
    for (Point at = rect_corner(region); at.y < region.bottom && difference.count < enough; at.y++) {
        for (at.x = region.left; at.x < region.right; at.x++) {
            int error = error_at(comparison, at);
            if (error == 0)
                continue;
            if (difference.count++ == 0)
                difference.first = at;
            difference.bounds = rect_union(difference.bounds, rect_at(at, 1, 1));
            difference.largest = max_int(difference.largest, error);
        }
    }
    return difference;
}

// The screen is paled, so that the red of the differences stands out on any picture.
static Colour difference_colour(const Comparison *comparison, Point at)
{
    if (error_at(comparison, at) > 0)
        return DIFFERENT_COLOUR;
    Colour pale = 0xC0C0C0 + (surface_pixel(&comparison->actual, at) >> 2 & 0x3F3F3F);
    return is_compared(comparison, at) ? pale : UNCOMPARED_COLOUR;
}

// Evidence goes among the artifacts, or else beside the reference.
static void write_evidence(Runner *runner, const Command *command, const char *ending, const Surface *picture)
{
    Buffer path = {0};
    const char *slash = strrchr(command->path, '/');
    if (runner->session->options->artifacts)
        append_artifact_path(&path, runner->session, "");
    else if (slash)
        buffer_append(&path, command->path, (size_t)(slash + 1 - command->path));
    append_stem(&path, command->path);
    buffer_append_text(&path, ending);
    Error error;
    if (write_png(buffer_text(&path), &(DwinemuScreen){picture->pixels, picture->width, picture->height}, &error))
        buffer_printf(&runner->failure, "\n  wrote %s", buffer_text(&path));
    else
        buffer_printf(&runner->failure, "\n  cannot write %s", error.message);
    buffer_free(&path);
}

static void explain(Runner *runner, const Command *command, const Comparison *comparison)
{
    Difference found = compare(comparison, SIZE_MAX);
    buffer_printf(&runner->failure,
                  ", but %zu pixel%s by up to %d, within %d,%d,%d,%d; the first, at %d,%d, is 0x%06X and should be "
                  "0x%06X",
                  found.count, found.count == 1 ? " differs" : "s differ", found.largest, found.bounds.left,
                  found.bounds.top, rect_width(found.bounds), rect_height(found.bounds), found.first.x, found.first.y,
                  (unsigned)surface_pixel(&comparison->actual, found.first),
                  (unsigned)expected_at(comparison, found.first));
    write_evidence(runner, command, ".actual.png", &comparison->actual);
    Surface picture;
    if (!surface_create(&picture, surface_size(&comparison->actual)))
        return;
    for (int y = 0; y < picture.height; y++)
        for (int x = 0; x < picture.width; x++)
            surface_row(&picture, y)[x] = difference_colour(comparison, (Point){x, y});
    write_evidence(runner, command, ".diff.png", &picture);
    surface_destroy(&picture);
}

static Outcome update(Runner *runner, const Command *command)
{
    DwinemuTime still_at = runner->changed_at + STILLNESS;
    DwinemuTime deadline = runner->started_at + runner->timeout;
    if (runner->session->has_port && runner_waits_until(runner, still_at < deadline ? still_at : deadline))
        return OUTCOME_WAITING;
    Outcome outcome = run_screenshot(runner, command);
    if (outcome == OUTCOME_DONE)
        print_notice("note: updated %s", command->path);
    return outcome;
}

static Outcome differ(Runner *runner, const Command *command, const Comparison *comparison)
{
    if (runner->session->options->update_screens)
        return update(runner, command);
    if (!sizes_agree(comparison)) {
        runner_stop(runner, OUTCOME_FAILED, "expected the screen of %s, which is %dx%d, but the screen is %dx%d",
                    command->path, comparison->reference->width, comparison->reference->height,
                    comparison->actual.width, comparison->actual.height);
        write_evidence(runner, command, ".actual.png", &comparison->actual);
        return OUTCOME_FAILED;
    }
    Outcome outcome = runner_not_yet(runner, "expected the screen of %s", command->path);
    if (outcome == OUTCOME_FAILED)
        explain(runner, command, comparison);
    return outcome;
}

static bool load_reference(Runner *runner, const char *path, Error *error)
{
    Buffer file = {0};
    surface_destroy(&runner->reference);
    bool ok = read_file(path, &file, error) && (png_decode(file.data, file.size, &runner->reference, error) ||
                                                FAIL(error, "%s: %s", path, error->message));
    buffer_free(&file);
    return ok;
}

// `progress` is 0 until the first look.
static Outcome run_expect_screen(Runner *runner, const Command *command)
{
    Error error;
    bool is_first = runner->progress++ == 0;
    if (is_first && !load_reference(runner, command->path, &error) && !runner->session->options->update_screens)
        return runner_stop(runner, OUTCOME_UNUSABLE, "%s; --update-screens writes it", error.message);
    const DwinemuScreen *screen = dwinemu_screen(runner_panel(runner));
    Comparison comparison = set_up(runner, command, screen);
    if (comparison.region.right > screen->width || comparison.region.bottom > screen->height)
        return runner_stop(runner, OUTCOME_UNUSABLE, "the region reaches outside the screen, which is %dx%d",
                           screen->width, screen->height);
    if (is_first || screen->revision != runner->revision) {
        runner->revision = screen->revision;
        runner->changed_at = runner_now(runner);
        if (sizes_agree(&comparison) && compare(&comparison, 1).count == 0)
            return OUTCOME_DONE;
    }
    return differ(runner, command, &comparison);
}

const CommandKind picture_commands[] = {
    {"screenshot", "FILE", "write the screen as a PNG", parse_one_path, run_screenshot, LOOKS},
    {"expect-screen", "FILE [region=X,Y,W,H] [ignore=X,Y,W,H]... [tolerance=N]", "the screen is like this PNG",
     parse_expect_screen, run_expect_screen, LOOKS},
    {0},
};
