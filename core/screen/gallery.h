// The pictures and icons in flash, decoded on first use and kept in a cache of bounded size.
#pragma once

#include "assets/pictures/library.h"

typedef struct Dwinemu Panel;

// The cache holds this much, or this many screens if that is more: a page, a keypad and their pressed pictures. It has
// some room for icons on top.
enum { GALLERY_CACHE_BYTES = 8 << 20, GALLERY_CACHE_SCREENS = 4, GALLERY_ICON_BYTES = 1 << 20, GALLERY_BUCKETS = 256 };

// As a library number: the pictures that are kept one to a file, in REGION_PICTURES.
enum { PICTURE_FILES = -1 };

typedef struct CachedImage CachedImage;

typedef struct Gallery {
    // Set by the family.
    const LibraryFormat *format;
    int picture_library;   // where pages come from: a library, or PICTURE_FILES
    int preferred_library; // searched for a page before that; 0 for none
    int sideways_turns;    // clockwise quarter turns for a picture file that has the screen's shape transposed
    int turns;             // the same for every picture file; flush the gallery after changing it
    int picture_slots;     // if not 0, picture files are the JPEGs that start this many libraries

    CachedImage *buckets[GALLERY_BUCKETS];
    size_t bytes;
    uint64_t clock; // counts look-ups, to find the image used longest ago
    uint64_t flash_revision;
    int counted_library, capacity; // of the library looked at last
} Gallery;

void gallery_init(Gallery *gallery);
void gallery_flush(Gallery *gallery);

// Changes whenever an image or a font in flash may have.
uint64_t gallery_flash_revision(const Panel *panel);

// NULL if there is no such image; a damaged one also raises a diagnostic. Valid until the next image is asked for.
const Image *gallery_image(Panel *panel, int library, int id);

// Finds an image without decoding it. `size` may be NULL.
bool gallery_measure(Panel *panel, int library, int id, Size *size);

// The lowest id from `id` on that the library has an image for, or -1.
int gallery_next(Panel *panel, int library, int id);

// The same for the pages.
int gallery_library_of_page(Panel *panel, int id);
const Image *gallery_picture(Panel *panel, int id);
bool gallery_has_picture(Panel *panel, int id);

// For messages: the card's file that one of the PICTURE_FILES came from, or "flash".
const char *gallery_picture_name(Panel *panel, int id);

// Writes a picture to flash, on a panel whose pages are PICTURE_FILES.
bool gallery_save_picture(Panel *panel, int id, const Surface *picture);
