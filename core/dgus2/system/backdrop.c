// T5's commands that draw on the page's background, and save it as a picture.
#include "assets/pictures/jpeg.h"
#include "core/dgus2/system/variables.h"
#include "render/blit.h"

enum { JPEG_SHOW = 0x01, JPEG_SAVE = 0x02, LARGEST_JPEG_WORDS = 0x8000 };

// The flash holds a few hundred pictures, depending on the size of the screen.
enum { LAST_SAVED_PICTURE = 511 };

static void paste(Surface *target, Point at, const Surface *picture)
{
    Canvas canvas = canvas_on(target, NULL);
    blit(&canvas, at, picture, surface_bounds(picture), BLEND_COPY);
}

// The background, ready to be changed; NULL if memory has run out.
static Surface *open_backdrop(Dgus2 *machine)
{
    Panel *panel = panel_of(machine);
    Surface *surface = &machine->backdrop.surface;
    machine->backdrop.revision++;
    if (surface->pixels)
        return surface;
    if (!surface_create(surface, surface_size(&panel->screen.surface)))
        return NULL;
    const Image *picture = gallery_picture(panel, machine->dgus.page);
    if (picture)
        paste(surface, (Point){0, 0}, &picture->surface);
    return surface;
}

// The buffer has the shape of the glass, as the card's pictures do.
static Point point_in_buffer(const Dgus2 *machine, const Surface *screen, int offset)
{
    if (machine->cfg.rotation % 2)
        return (Point){screen->width - 1 - offset / screen->height, offset % screen->height};
    return (Point){offset % screen->width, offset / screen->width};
}

// 5A, VP (2), pixels (2), offset in the picture buffer (3)
void run_pixels(Dgus2 *machine, const Command *command)
{
    Surface *surface = open_backdrop(machine);
    uint32_t vp = be16(command->bytes + 1);
    int offset = (int)be24(command->bytes + 5);
    for (int i = 0; surface && i < be16(command->bytes + 3); i++) {
        Point at = point_in_buffer(machine, surface, offset + i);
        if (!rect_contains(surface_bounds(surface), at)) {
            diagnose(panel_of(machine), DIAGNOSTIC_BAD_OPERAND,
                     "0x00A2 copies pixels past the end of the screen, which has %d; the rest are dropped",
                     surface->width * surface->height);
            return;
        }
        surface_row(surface, at.y)[at.x] = colour_from_565(vram_word(&machine->dgus.ram, vp_plus(vp, (size_t)i)));
    }
}

static void save(Dgus2 *machine, const Command *command, int id, const Surface *picture)
{
    if (id > LAST_SAVED_PICTURE)
        refuse(machine, command, "the flash has no room for picture %d; the last is %d", id, LAST_SAVED_PICTURE);
    else if (surface_bytes(picture) > surface_bytes(&panel_of(machine)->screen.surface))
        refuse(machine, command, "a picture of %dx%d is larger than the screen", picture->width, picture->height);
    else if (!gallery_save_picture(panel_of(machine), id, picture))
        leave_unfinished(machine, command);
}

// 5A, mode, VP (2), then x (2) and y (2), or the picture's number (2)
void run_jpeg(Dgus2 *machine, const Command *command)
{
    const uint8_t *bytes = command->bytes;
    if (bytes[1] != JPEG_SHOW && bytes[1] != JPEG_SAVE) {
        refuse(machine, command, "there is no mode 0x%02X; 1 shows the JPEG, and 2 saves it", bytes[1]);
        return;
    }
    Buffer file = fetch_words(machine, even_argument(machine, command, "VP", be16(bytes + 2)), LARGEST_JPEG_WORDS);
    Surface picture = {0};
    Error error;
    if (!jpeg_decode(file.data, file.size, &picture, &error))
        refuse(machine, command, "the JPEG at 0x%04X cannot be decoded: %s", be16(bytes + 2), error.message);
    else if (bytes[1] == JPEG_SAVE)
        save(machine, command, be16(bytes + 4), &picture);
    else if (open_backdrop(machine))
        paste(&machine->backdrop.surface, (Point){be16(bytes + 4), be16(bytes + 6)}, &picture);
    surface_destroy(&picture);
    buffer_free(&file);
}

void backdrop_save(Dgus2 *machine, const Command *command, int picture)
{
    if (open_backdrop(machine))
        save(machine, command, picture, &machine->backdrop.surface);
}

void backdrop_drop(Dgus2 *machine)
{
    surface_destroy(&machine->backdrop.surface);
}

static void draw_backdrop(Brush *brush, const Layer *layer)
{
    (void)layer;
    const Surface *surface = &dgus2_of(brush->dgus)->backdrop.surface;
    blit(&brush->canvas, (Point){0, 0}, surface, surface_bounds(surface), BLEND_COPY);
}

void backdrop_add_layer(Scene *scene, Dgus *dgus)
{
    const Backdrop *backdrop = &dgus2_of(dgus)->backdrop;
    if (backdrop->surface.pixels)
        scene_add(scene, (Layer){.draw = draw_backdrop, .revision = backdrop->revision});
}

void backdrop_sync(Dgus2 *machine, Archive *archive)
{
    bool drawn = machine->backdrop.surface.pixels != NULL;
    archive_bool(archive, "has backdrop", &drawn);
    if (drawn)
        surface_sync(&machine->backdrop.surface, archive, "backdrop");
}
