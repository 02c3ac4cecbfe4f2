#include "assets/pictures/png.h"

#include <png.h>
#include <stdlib.h>
#include <zlib.h>

enum { BYTES_PER_PIXEL = 3 };

static size_t pixel_count(const Surface *picture)
{
    return (size_t)picture->width * (size_t)picture->height;
}

static void append_output(png_structp png, png_bytep bytes, size_t size)
{
    buffer_append(png_get_io_ptr(png), bytes, size);
}

static void give_up(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

// Screens are mostly flat or smooth. After each row is taken from the one above, coding runs alone packs them about as
// well as a search for matches would, and much faster.
static bool write_rows(png_structp png, png_infop info, const Surface *picture, uint8_t *row)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_IHDR(png, info, (png_uint_32)picture->width, (png_uint_32)picture->height, 8, PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    png_set_compression_strategy(png, Z_RLE);
    png_write_info(png, info);
    for (int y = 0; y < picture->height; y++) {
        const Colour *pixels = surface_row(picture, y);
        for (size_t x = 0, width = (size_t)picture->width; x < width; x++)
            put_be(row + x * BYTES_PER_PIXEL, pixels[x], BYTES_PER_PIXEL);
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
    return true;
}

bool png_encode(const Surface *picture, Buffer *file, Error *error)
{
    uint8_t row[SURFACE_MAX_SIDE * BYTES_PER_PIXEL];
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, file, append_output, NULL);
    bool ok = info && write_rows(png, info, picture, row) && !file->failed;
    png_destroy_write_struct(&png, &info);
    return ok || FAIL_NO_MEMORY(error);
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
