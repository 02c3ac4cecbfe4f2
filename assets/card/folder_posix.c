#define _XOPEN_SOURCE 700

#include "assets/card/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "assets/base/text.h"
#include "assets/card/finder.h"
#include "assets/card/zip.h"

// Someone may name their home folder, and links may form a loop.
enum { MAX_DEPTH = 6, MAX_ENTRIES = 100000 };

typedef struct Search {
    const char *top;
    CardFinder finder;
    int entries_left;
    char *zip; // at the top, named DWIN_SET.zip
} Search;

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

// The next entry that is not hidden. An entry that cannot be examined has a mode of 0.
static const char *next_entry(DIR *dir, struct stat *status)
{
    for (const struct dirent *entry; (entry = readdir(dir));) {
        if (entry->d_name[0] == '.')
            continue;
        if (fstatat(dirfd(dir), entry->d_name, status, 0) != 0)
            *status = (struct stat){0};
        return entry->d_name;
    }
    return NULL;
}

static void see_file(Search *search, const char *folder, const char *name)
{
    finder_see(&search->finder, folder, name);
    if (!*folder && !search->zip && text_equal_nocase(name, "DWIN_SET.zip"))
        search->zip = join(search->top, name);
}

static void search_folder(Search *search, const char *folder, int depth)
{
    DIR *dir = open_folder(search->top, folder);
    if (!dir)
        return;
    struct stat status;
    for (const char *name; search->entries_left-- > 0 && (name = next_entry(dir, &status));)
        if (S_ISREG(status.st_mode))
            see_file(search, folder, name);
    rewinddir(dir);
    bool only_named = finder_is_sure_of_top(&search->finder);
    for (const char *name; depth < MAX_DEPTH && search->entries_left-- > 0 && (name = next_entry(dir, &status));) {
        bool wanted = S_ISDIR(status.st_mode) && (!only_named || strcmp(name, "DWIN_SET") == 0);
        char *inner = wanted ? join(folder, name) : NULL;
        if (inner)
            search_folder(search, inner, depth + 1);
        free(inner);
    }
    closedir(dir);
}

// Files are opened for each read, not mapped: an editor may cut one short at any moment.
static bool fetch(void *state, const CardFile *file, size_t offset, uint8_t *bytes, size_t size, Error *error)
{
    char *path = join(state, file->name);
    int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK) : -1;
    ssize_t got = descriptor >= 0 ? pread(descriptor, bytes, size, (off_t)offset) : -1;
    if (got != (ssize_t)size)
        error_set(error, "%s", got < 0 ? strerror(errno) : "it has become shorter since the card was opened");
    if (descriptor >= 0)
        close(descriptor);
    free(path);
    return got == (ssize_t)size;
}

static const CardReader folder_reader = {.fetch = fetch, .close = free};

static bool list_files(Card *card, const char *path, Error *error)
{
    // An absolute path, since the process may change its working folder.
    card->reader_state = realpath(path, NULL);
    card->reader = &folder_reader;
    DIR *dir = card->reader_state ? opendir(card->reader_state) : NULL;
    if (!dir)
        return FAIL(error, "%s", strerror(errno));
    bool ok = true;
    struct stat status;
    for (const char *name; ok && (name = next_entry(dir, &status));)
        if (S_ISREG(status.st_mode))
            ok = card_add(card, name, (size_t)status.st_size, NULL, 0, error);
    closedir(dir);
    return ok;
}

static bool open_chosen(Card *card, Search *search, Error *error)
{
    const char *folder = finder_choose(&search->finder, error);
    char *path = folder ? join(search->top, folder) : NULL;
    bool ok = path ? list_files(card, path, error) : folder && FAIL_NO_MEMORY(error);
    free(path);
    return ok;
}

bool folder_open_card(Card *card, const char *path, Error *error)
{
    if (access(path, R_OK | X_OK) != 0)
        return FAIL(error, "%s", strerror(errno));
    Search search = {.top = path, .entries_left = MAX_ENTRIES};
    search_folder(&search, "", 0);
    bool ok = search.zip && search.finder.count == 0 ? zip_open_card(card, search.zip, error)
                                                     : open_chosen(card, &search, error);
    free(search.zip);
    finder_free(&search.finder);
    return ok;
}
