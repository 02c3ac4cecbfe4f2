#include "assets/pictures/rgb565.h"

bool rgb565_decode(const Source *source, size_t offset, Size size, Surface *picture, Error *error)
{
    if (!surface_create(picture, size))
        return FAIL(error, "a picture of %dx%d cannot be shown", size.width, size.height);
    size_t count = (size_t)size.width * (size_t)size.height;
    Buffer stored = {0};
    bool ok = source_append(source, offset, 2 * count, &stored) || FAIL(error, "the file ends before its pixels do");
    for (size_t i = 0; ok && i < count; i++)
        picture->pixels[i] = colour_from_565(be16(stored.data + 2 * i));
    if (!ok)
        surface_destroy(picture);
    buffer_free(&stored);
    return ok;
}

void rgb565_append(Buffer *buffer, const Surface *picture)
{
    size_t count = (size_t)picture->width * (size_t)picture->height;
    uint8_t *stored = buffer_extend(buffer, 2 * count);
    for (size_t i = 0; stored && i < count; i++)
        put_be16(stored + 2 * i, colour_to_565(picture->pixels[i]));
}
