#include "core/screen/gallery.h"

#include <limits.h>
#include <stdlib.h>

#include "assets/pictures/bmp.h"
#include "assets/pictures/picture_file.h"
#include "core/panel.h"
#include "core/screen/size.h"
#include "render/pixel_memory.h"

enum { NO_LIBRARY = INT_MIN };

struct CachedImage {
    int library, id;
    Image image; // with no pixels, it remembers that the image is missing or damaged
    uint64_t used_at;
    CachedImage *next;
};

void gallery_init(Gallery *gallery)
{
    *gallery = (Gallery){.picture_library = PICTURE_FILES, .counted_library = NO_LIBRARY};
}

static size_t cost_of_size(Size size)
{
    size_t pixels = surface_size_is_valid(size) ? (size_t)size.width * (size_t)size.height : 0;
    return sizeof(CachedImage) + pixel_memory_cost(pixels * sizeof(Colour));
}

static size_t cost_of(const CachedImage *cached)
{
    return cost_of_size(surface_size(&cached->image.surface));
}

static void evict(Gallery *gallery, CachedImage **link)
{
    CachedImage *cached = *link;
    *link = cached->next;
    gallery->bytes -= cost_of(cached);
    surface_destroy(&cached->image.surface);
    free(cached);
}

void gallery_flush(Gallery *gallery)
{
    for (int i = 0; i < GALLERY_BUCKETS; i++)
        while (gallery->buckets[i])
            evict(gallery, &gallery->buckets[i]);
    gallery->counted_library = NO_LIBRARY;
}

uint64_t gallery_flash_revision(const Panel *panel)
{
    return panel->storage.regions[REGION_LIBRARIES].revision + panel->storage.regions[REGION_PICTURES].revision;
}

static Gallery *current_gallery(Panel *panel)
{
    if (panel->gallery.flash_revision != gallery_flash_revision(panel))
        gallery_flush(&panel->gallery);
    panel->gallery.flash_revision = gallery_flash_revision(panel);
    return &panel->gallery;
}

static Source picture_file(Panel *panel, int id)
{
    if (panel->gallery.picture_slots == 0)
        return flash_file(&panel->storage.regions[REGION_PICTURES], picture_address(id));
    Source slot = id < panel->gallery.picture_slots ? storage_library(panel, id) : (Source){0};
    return source_starts_with(&slot, "\xFF\xD8") ? slot : (Source){0};
}

const char *gallery_picture_name(Panel *panel, int id)
{
    const CardFile *file =
        panel->gallery.picture_slots > 0
            ? flash_placed_at(&panel->storage.regions[REGION_LIBRARIES], panel->storage.library_address(id))
            : flash_placed_at(&panel->storage.regions[REGION_PICTURES], picture_address(id));
    return file ? file->name : "flash";
}

static int capacity_of(Panel *panel, int library)
{
    Gallery *gallery = current_gallery(panel);
    if (gallery->counted_library != library) {
        Source source = storage_library(panel, library);
        gallery->counted_library = library;
        gallery->capacity = gallery->format->capacity(&source);
    }
    return gallery->capacity;
}

bool gallery_measure(Panel *panel, int library, int id, Size *size)
{
    if (id < 0)
        return false;
    if (library == PICTURE_FILES) {
        Source file = picture_file(panel, id);
        return file.size > 0 && (!size || picture_file_measure(&file, size, NULL));
    }
    Source source = storage_library(panel, library);
    Size unwanted;
    return id < capacity_of(panel, library) && panel->gallery.format->measure(&source, id, size ? size : &unwanted);
}

static int next_picture_file(Panel *panel, int id)
{
    const Flash *flash = &panel->storage.regions[REGION_PICTURES];
    uint64_t next = UINT64_MAX;
    for (size_t i = 0; i < flash->placement_count + flash->sector_count; i++) {
        uint64_t address = i < flash->placement_count ? flash->placements[i].address
                                                      : flash->sectors[i - flash->placement_count].address;
        if (address >= picture_address(id) && address < next)
            next = address;
    }
    return next <= picture_address(UINT16_MAX) ? (int)(next / picture_address(1)) : -1;
}

int gallery_next(Panel *panel, int library, int id)
{
    if (library == PICTURE_FILES && panel->gallery.picture_slots == 0)
        return next_picture_file(panel, id);
    int end = library == PICTURE_FILES ? panel->gallery.picture_slots : capacity_of(panel, library);
    for (; id < end; id++)
        if (gallery_measure(panel, library, id, NULL))
            return id;
    return -1;
}

static bool is_sideways(const Panel *panel, const Surface *picture)
{
    Size screen = surface_size(&panel->screen.surface), turned = size_transposed(surface_size(picture));
    return screen.width != screen.height && (size_equal(turned, screen) || size_equal(size_snapped(turned), screen));
}

static void decode_picture_file(Panel *panel, int id, Image *image)
{
    Source file = picture_file(panel, id);
    Error error;
    if (!picture_file_decode(&file, &image->surface, &error))
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s: picture %d cannot be shown: %s", gallery_picture_name(panel, id),
                 id, error.message);
    else
        surface_turn(&image->surface,
                     panel->gallery.turns + (is_sideways(panel, &image->surface) ? panel->gallery.sideways_turns : 0));
    image->key = surface_pixel(&image->surface, (Point){0, 0});
}

static void decode_from_library(Panel *panel, int library, int id, Image *image)
{
    Source source = storage_library(panel, library);
    Error error;
    char spare[32];
    if (!panel->gallery.format->decode(&source, id, image, &error))
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s: image %d cannot be shown: %s",
                 storage_library_name(panel, library, spare), id, error.message);
}

static void decode(Panel *panel, int library, int id, Image *image)
{
    if (!gallery_measure(panel, library, id, NULL))
        return;
    if (library == PICTURE_FILES)
        decode_picture_file(panel, id, image);
    else
        decode_from_library(panel, library, id, image);
    if (panel->model->is_16_bit) {
        surface_quantise(&image->surface, surface_bounds(&image->surface));
        image->key = colour_quantised(image->key);
    }
}

static CachedImage **used_longest_ago(Gallery *gallery)
{
    CachedImage **oldest = NULL;
    for (int i = 0; i < GALLERY_BUCKETS; i++)
        for (CachedImage **link = &gallery->buckets[i]; *link; link = &(*link)->next)
            if (!oldest || (*link)->used_at < (*oldest)->used_at)
                oldest = link;
    return oldest;
}

static void make_room(Panel *panel, size_t cost)
{
    size_t budget = GALLERY_CACHE_SCREENS * cost_of_size(surface_size(&panel->screen.surface));
    budget = max_size(budget, GALLERY_CACHE_BYTES) + GALLERY_ICON_BYTES;
    for (CachedImage **oldest; panel->gallery.bytes + cost > budget && (oldest = used_longest_ago(&panel->gallery));)
        evict(&panel->gallery, oldest);
}

static CachedImage *load(Panel *panel, int library, int id, CachedImage **bucket)
{
    CachedImage *cached = malloc(sizeof *cached);
    if (!cached)
        return NULL;
    *cached = (CachedImage){.library = library, .id = id};
    // Room is made first, so that the bound holds while the image is decoded; and again, since a file may lie.
    Size size = {0};
    gallery_measure(panel, library, id, &size);
    make_room(panel, cost_of_size(size));
    decode(panel, library, id, &cached->image);
    make_room(panel, cost_of(cached));
    panel->gallery.bytes += cost_of(cached);
    cached->next = *bucket;
    *bucket = cached;
    return cached;
}

const Image *gallery_image(Panel *panel, int library, int id)
{
    Gallery *gallery = current_gallery(panel);
    CachedImage **bucket = &gallery->buckets[((unsigned)library * 31 + (unsigned)id) % GALLERY_BUCKETS];
    CachedImage *cached = *bucket;
    while (cached && (cached->library != library || cached->id != id))
        cached = cached->next;
    if (!cached && !(cached = load(panel, library, id, bucket)))
        return NULL;
    cached->used_at = ++gallery->clock;
    return cached->image.surface.pixels ? &cached->image : NULL;
}

int gallery_library_of_page(Panel *panel, int id)
{
    int preferred = panel->gallery.preferred_library;
    return preferred != 0 && gallery_measure(panel, preferred, id, NULL) ? preferred : panel->gallery.picture_library;
}

const Image *gallery_picture(Panel *panel, int id)
{
    return gallery_image(panel, gallery_library_of_page(panel, id), id);
}

bool gallery_has_picture(Panel *panel, int id)
{
    return gallery_measure(panel, gallery_library_of_page(panel, id), id, NULL);
}

bool gallery_save_picture(Panel *panel, int id, const Surface *picture)
{
    Buffer file = {0};
    bmp_encode(picture, &file);
    bool saved = !file.failed && storage_write(panel, REGION_PICTURES, picture_address(id), file.data, file.size);
    buffer_free(&file);
    return saved;
}
