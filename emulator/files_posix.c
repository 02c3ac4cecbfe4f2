#include "emulator/files.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "assets/pictures/png.h"

bool read_file(const char *path, Buffer *content, Error *error)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file)
        return FAIL(error, "%s: %s", path, strerror(errno));
    uint8_t chunk[65536];
    for (size_t size;
         content->size <= MAX_INPUT_FILE_SIZE && !content->failed && (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
        buffer_append(content, chunk, size);
    int cause = ferror(file) ? errno : 0;
    if (file != stdin)
        fclose(file);
    if (cause || content->failed)
        return FAIL(error, "%s: %s", path, strerror(cause ? cause : ENOMEM));
    return content->size <= MAX_INPUT_FILE_SIZE ||
           FAIL(error, "%s: it is larger than %zu MB, the most that is read", path, MAX_INPUT_FILE_SIZE >> 20);
}

static void make_parents(const char *path)
{
    char *copy = copy_text(path);
    for (char *slash = copy && *copy ? strchr(copy + 1, '/') : NULL; slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(copy, 0777);
        *slash = '/';
    }
    free(copy);
}

bool make_folder(const char *path, Error *error)
{
    make_parents(path);
    struct stat status;
    if (mkdir(path, 0777) == 0 || (errno == EEXIST && stat(path, &status) == 0 && S_ISDIR(status.st_mode)))
        return true;
    return FAIL(error, "%s: cannot make this folder: %s", path, strerror(errno));
}

static bool write_in_place(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    bool written = file && (size == 0 || fwrite(bytes, 1, size, file) == size);
    return file && fclose(file) == 0 && written;
}

bool write_file(const char *path, const void *bytes, size_t size, Error *error)
{
    make_parents(path);
    // A device, a pipe or a link must be written through, not replaced.
    struct stat status;
    if (lstat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return write_in_place(path, bytes, size) || FAIL(error, "%s: %s", path, strerror(errno));
    Buffer draft = {0};
    buffer_printf(&draft, "%s.%ld.tmp", path, (long)getpid());
    bool ok = (write_in_place(buffer_text(&draft), bytes, size) && rename(buffer_text(&draft), path) == 0) ||
              FAIL(error, "%s: %s", path, strerror(errno));
    if (!ok)
        remove(buffer_text(&draft));
    buffer_free(&draft);
    return ok;
}

bool write_png(const char *path, const DwinemuScreen *screen, Error *error)
{
    Surface surface = {(Colour *)screen->pixels, screen->width, screen->height};
    Buffer file = {0};
    bool ok = png_encode(&surface, &file, error) && write_file(path, file.data, file.size, error);
    buffer_free(&file);
    return ok;
}
