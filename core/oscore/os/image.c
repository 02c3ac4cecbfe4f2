#include "core/oscore/os/image.h"

enum { DGUS1_LIBRARY = 23, DGUS1_HEADER_SIZE = 32, DGUS1_LARGEST = 0x20000, DGUS1_FIRST_KEY = 16 };

bool os_image_is_present(Panel *panel)
{
    if (panel_is(panel, MODELS_DGUS1)) {
        Source library = storage_library(panel, DGUS1_LIBRARY);
        return source_starts_with(&library, "\x55\xDD\xAA\x99");
    }
    Flash *flash = &panel->storage.regions[REGION_OS_CODE];
    return panel_is(panel, MODELS_DGUS2) && (flash_file(flash, 0).size > 0 || flash_file(flash, OS_ENTRY).size > 0);
}

// Each byte of the program is stored under a running key, and followed by a check byte.
static void load_scrambled(Panel *panel, Buffer *image)
{
    Source library = storage_library(panel, DGUS1_LIBRARY);
    size_t size =
        library.size > DGUS1_HEADER_SIZE ? min_size((library.size - DGUS1_HEADER_SIZE) / 2, DGUS1_LARGEST) : 0;
    if (!source_append(&library, DGUS1_HEADER_SIZE, 2 * size, image))
        return;
    for (size_t i = 0; i < size; i++)
        image->data[i] = (uint8_t)(image->data[2 * i] ^ (i + DGUS1_FIRST_KEY));
    buffer_truncate(image, size);
}

void os_image_load(Panel *panel, Buffer *image)
{
    if (!panel_is(panel, MODELS_DGUS2))
        load_scrambled(panel, image);
    else if (buffer_extend(image, OS_IMAGE_SIZE))
        storage_read(panel, REGION_OS_CODE, 0, image->data, OS_IMAGE_SIZE);
}
