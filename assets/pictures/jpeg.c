#include "assets/pictures/jpeg.h"

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

// A progressive file can be made to take minutes with thousands of tiny scans.
enum { MAX_SCANS = 64 };

typedef struct Decoder {
    struct jpeg_decompress_struct jpeg; // first, so that libjpeg's pointer is ours too
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape;
    Error *error;
} Decoder;

static void give_up(j_common_ptr common)
{
    Decoder *decoder = (Decoder *)common;
    char message[JMSG_LENGTH_MAX];
    common->err->format_message(common, message);
    error_set(decoder->error, "bad JPEG: %s", message);
    longjmp(decoder->escape, 1);
}

static void stay_silent(j_common_ptr common)
{
    (void)common;
}

static void limit_scans(j_common_ptr common)
{
    Decoder *decoder = (Decoder *)common;
    if (decoder->jpeg.input_scan_number > MAX_SCANS) {
        error_set(decoder->error, "the JPEG has more than %d scans", MAX_SCANS);
        longjmp(decoder->escape, 1);
    }
}

static J_COLOR_SPACE native_pixel_order(void)
{
    const Colour probe = 1;
    return *(const uint8_t *)&probe ? JCS_EXT_BGRX : JCS_EXT_XRGB;
}

static bool read_pixels(Decoder *decoder, Size size, Surface *picture)
{
    if (!surface_create(picture, size))
        return FAIL(decoder->error, "a picture of %dx%d is too large", size.width, size.height);
    decoder->jpeg.out_color_space = native_pixel_order();
    jpeg_start_decompress(&decoder->jpeg);
    for (int y = 0; y < size.height; y++) {
        Colour *row = surface_row(picture, y);
        JSAMPROW samples = (JSAMPROW)row;
        jpeg_read_scanlines(&decoder->jpeg, &samples, 1);
        for (int x = 0; x < size.width; x++)
            row[x] &= COLOUR_WHITE;
    }
    return true;
}

// Apart from its caller, whose variables therefore survive the longjmp.
static bool run(Decoder *decoder, const uint8_t *bytes, size_t size, Size *dimensions, Surface *picture)
{
    if (setjmp(decoder->escape))
        return false;
    jpeg_create_decompress(&decoder->jpeg);
    decoder->jpeg.progress = &decoder->progress;
    jpeg_mem_src(&decoder->jpeg, bytes, size);
    jpeg_read_header(&decoder->jpeg, TRUE);
    *dimensions = (Size){(int)decoder->jpeg.image_width, (int)decoder->jpeg.image_height};
    return !picture || read_pixels(decoder, *dimensions, picture);
}

static bool decode(const uint8_t *bytes, size_t size, Size *dimensions, Surface *picture, Error *error)
{
    Decoder decoder = {.error = error, .progress.progress_monitor = limit_scans};
    decoder.jpeg.err = jpeg_std_error(&decoder.errors);
    decoder.errors.error_exit = give_up;
    decoder.errors.output_message = stay_silent;
    bool ok = run(&decoder, bytes, size, dimensions, picture);
    jpeg_destroy_decompress(&decoder.jpeg);
    return ok;
}

bool jpeg_decode(const uint8_t *bytes, size_t size, Surface *picture, Error *error)
{
    Size dimensions;
    *picture = (Surface){0};
    if (decode(bytes, size, &dimensions, picture, error))
        return true;
    surface_destroy(picture);
    return false;
}

bool jpeg_measure(const uint8_t *bytes, size_t size, Size *dimensions, Error *error)
{
    return decode(bytes, size, dimensions, NULL, error);
}
