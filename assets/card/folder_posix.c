// For d_type, which spares a call for each entry.
#define _DEFAULT_SOURCE

#include "assets/card/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "assets/card/finder.h"
#include "assets/card/zip.h"

// Someone may name their home folder, and links may form a loop.
enum { MAX_DEPTH = 6, MAX_ENTRIES = 100000 };

typedef struct Search {
    const char *top;
    CardFinder finder;
    int entries_left;
} Search;

typedef struct Folder {
    char *path;     // absolute, since the process may change its working folder
    int descriptor; // of the file that was read last, since reads come in runs; or -1
    const char *name;
} Folder;

bool path_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static char *join(const char *folder, const char *name)
{
    Buffer path = {0};
    buffer_printf(&path, "%s%s%s", folder, *folder && *name ? "/" : "", name);
    return buffer_release(&path);
}

static DIR *open_folder(const char *top, const char *folder)
{
    char *path = join(top, folder);
    DIR *dir = path ? opendir(path) : NULL;
    free(path);
    return dir;
}

// The name of the next entry that is not hidden and is of this type (DT_REG or DT_DIR), or is a link to one.
static const char *next_entry(DIR *dir, unsigned type, int *entries_left)
{
    struct stat status;
    for (const struct dirent *entry; (*entries_left)-- > 0 && (entry = readdir(dir));) {
        bool is_unclear = entry->d_type == DT_LNK || entry->d_type == DT_UNKNOWN;
        if (entry->d_name[0] != '.' &&
            (is_unclear ? fstatat(dirfd(dir), entry->d_name, &status, 0) == 0 && IFTODT(status.st_mode) == type
                        : entry->d_type == type))
            return entry->d_name;
    }
    return NULL;
}

static void search_folder(Search *search, const char *folder, int depth)
{
    DIR *dir = open_folder(search->top, folder);
    if (!dir)
        return;
    for (const char *name; (name = next_entry(dir, DT_REG, &search->entries_left));)
        finder_see(&search->finder, folder, name);
    rewinddir(dir);
    bool only_named = finder_is_sure_of_top(&search->finder);
    for (const char *name; depth < MAX_DEPTH && (name = next_entry(dir, DT_DIR, &search->entries_left));) {
        bool wanted = !only_named || strcmp(name, "DWIN_SET") == 0;
        char *inner = wanted ? join(folder, name) : NULL;
        if (inner)
            search_folder(search, inner, depth + 1);
        free(inner);
    }
    closedir(dir);
}

static int descriptor_of(Folder *folder, const CardFile *file)
{
    if (folder->descriptor >= 0 && folder->name == file->name)
        return folder->descriptor;
    if (folder->descriptor >= 0)
        close(folder->descriptor);
    char *path = join(folder->path, file->name);
    folder->descriptor = path ? open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK) : -1;
    folder->name = file->name;
    free(path);
    return folder->descriptor;
}

// Files are read, not mapped: an editor may cut one short at any moment.
static bool fetch(void *state, const CardFile *file, size_t offset, uint8_t *bytes, size_t size, Error *error)
{
    int descriptor = descriptor_of(state, file);
    ssize_t got = descriptor >= 0 ? pread(descriptor, bytes, size, (off_t)offset) : -1;
    return got == (ssize_t)size ||
           FAIL(error, "%s", got < 0 ? strerror(errno) : "it has become shorter since the card was opened");
}

static void close_folder(void *state)
{
    Folder *folder = state;
    if (folder->descriptor >= 0)
        close(folder->descriptor);
    free(folder->path);
    free(folder);
}

static const CardReader folder_reader = {.fetch = fetch, .close = close_folder};

static bool list_files(Card *card, const char *path, Error *error)
{
    Folder *folder = malloc(sizeof *folder);
    if (!folder)
        return FAIL_NO_MEMORY(error);
    *folder = (Folder){.path = realpath(path, NULL), .descriptor = -1};
    card->reader_state = folder;
    card->reader = &folder_reader;
    DIR *dir = folder->path ? opendir(folder->path) : NULL;
    if (!dir)
        return FAIL(error, "%s", strerror(errno));
    bool ok = true;
    struct stat status;
    int entries_left = INT_MAX;
    for (const char *name; ok && (name = next_entry(dir, DT_REG, &entries_left));)
        if (card_file_type(name) != FILE_OTHER && fstatat(dirfd(dir), name, &status, 0) == 0)
            ok = card_add(card, name, (size_t)status.st_size, NULL, 0, error);
    closedir(dir);
    return ok;
}

static bool open_chosen(Card *card, Search *search, Error *error)
{
    const char *folder = finder_choose(&search->finder, "name one of them", error);
    char *path = folder ? join(search->top, folder) : NULL;
    if (!path)
        return folder && FAIL_NO_MEMORY(error);
    bool ok = path_is_folder(path) ? list_files(card, path, error) : zip_open_card(card, path, error);
    free(path);
    return ok;
}

bool folder_open_card(Card *card, const char *path, Error *error)
{
    if (access(path, R_OK | X_OK) != 0)
        return FAIL(error, "%s", strerror(errno));
    Search search = {.top = path, .entries_left = MAX_ENTRIES};
    search_folder(&search, "", 0);
    bool ok = open_chosen(card, &search, error);
    finder_free(&search.finder);
    return ok;
}
