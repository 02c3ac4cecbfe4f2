#include "assets/pictures/picture_file.h"

#include "assets/pictures/bmp.h"
#include "assets/pictures/jpeg.h"

static bool load_jpeg(const Source *file, Buffer *content, Error *error)
{
    if (!source_starts_with(file, "\xFF\xD8"))
        return FAIL(error, "%s", file->size ? "it is neither a BMP nor a JPEG" : "the file is empty");
    return source_append(file, 0, file->size, content) || FAIL_NO_MEMORY(error);
}

bool picture_file_measure(const Source *file, Size *size, Error *error)
{
    if (source_starts_with(file, "BM"))
        return bmp_measure(file, size, error);
    Buffer content = {0};
    bool ok = load_jpeg(file, &content, error) && jpeg_measure(content.data, content.size, size, error);
    buffer_free(&content);
    return ok;
}

bool picture_file_decode(const Source *file, Surface *picture, Error *error)
{
    if (source_starts_with(file, "BM"))
        return bmp_decode(file, picture, error);
    Buffer content = {0};
    bool ok = load_jpeg(file, &content, error) && jpeg_decode(content.data, content.size, picture, error);
    buffer_free(&content);
    return ok;
}
