#include "assets/pictures/png.h"

#include <png.h>
#include <stdlib.h>

enum { BYTES_PER_PIXEL = 3 };

static size_t pixel_count(const Surface *picture)
{
    return (size_t)picture->width * (size_t)picture->height;
}

bool png_encode(const Surface *picture, Buffer *file, Error *error)
{
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)picture->width,
                       .height = (png_uint_32)picture->height,
                       .format = PNG_FORMAT_RGB,
                       .flags = PNG_IMAGE_FLAG_FAST};
    size_t start = file->size;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *room = buffer_extend(file, size);
    uint8_t *rgb = room ? malloc(pixel_count(picture) * BYTES_PER_PIXEL) : NULL;
    if (!rgb)
        return FAIL_NO_MEMORY(error);
    for (size_t i = 0; i < pixel_count(picture); i++)
        put_be(rgb + i * BYTES_PER_PIXEL, picture->pixels[i], BYTES_PER_PIXEL);
    bool ok = png_image_write_to_memory(&image, room, &size, 0, rgb, 0, NULL) || FAIL(error, "%s", image.message);
    buffer_truncate(file, start + (ok ? size : 0));
    free(rgb);
    return ok;
}

bool png_decode(const uint8_t *bytes, size_t size, Surface *picture, Error *error)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (size == 0 || !png_image_begin_read_from_memory(&image, bytes, size))
        return FAIL(error, "not a PNG: %s", size ? image.message : "the file is empty");
    image.format = PNG_FORMAT_RGB;
    bool made = surface_create(picture, (Size){(int)image.width, (int)image.height});
    uint8_t *rgb = made ? calloc(pixel_count(picture), BYTES_PER_PIXEL) : NULL;
    bool ok = rgb || FAIL(error, "a picture of %ux%u is too large", (unsigned)image.width, (unsigned)image.height);
    ok = ok && (png_image_finish_read(&image, NULL, rgb, 0, NULL) || FAIL(error, "damaged PNG: %s", image.message));
    for (size_t i = 0; ok && i < pixel_count(picture); i++)
        picture->pixels[i] = be24(rgb + i * BYTES_PER_PIXEL);
    if (!ok)
        surface_destroy(picture);
    png_image_free(&image);
    free(rgb);
    return ok;
}
