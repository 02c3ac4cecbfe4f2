#include "assets/card/zip.h"

#include <errno.h>
#include <minizip/unzip.h>
#include <stdio.h>
#include <string.h>

#include "assets/card/finder.h"

enum { ENCRYPTED_FLAG = 1 };

typedef struct Entry {
    char path[1024]; // cut in two, unless the entry is at the top
    const char *folder, *name;
    unz_file_info64 info;
} Entry;

static bool read_entry(unzFile zip, Entry *entry)
{
    memset(entry->path, 0, sizeof entry->path);
    if (unzGetCurrentFileInfo64(zip, &entry->info, entry->path, sizeof entry->path - 1, NULL, 0, NULL, 0) != UNZ_OK)
        return false;
    // Some Windows programs write backslashes. In an archive that has slashes, 0x5C is half of a GBK character.
    char *separator = strrchr(entry->path, '/');
    if (!separator) {
        for (char *c = entry->path; *c; c++)
            if (*c == '\\' && (c == entry->path || (unsigned char)c[-1] < 0x80))
                *(separator = c) = '/';
    }
    if (separator)
        *separator = '\0';
    entry->folder = separator ? entry->path : "";
    entry->name = separator ? separator + 1 : entry->path;
    return true;
}

static bool fetch(void *state, const CardFile *file, size_t offset, uint8_t *bytes, size_t size, Error *error)
{
    (void)offset;
    if (unzSetOffset64(state, file->locator) != UNZ_OK || unzOpenCurrentFile(state) != UNZ_OK)
        return FAIL(error, "its entry in the zip is damaged, or packed by a method other than deflate");
    bool complete = unzReadCurrentFile(state, bytes, (unsigned)size) == (int)size;
    bool checked = unzCloseCurrentFile(state) == UNZ_OK;
    return (complete && checked) || FAIL(error, "its data in the zip is damaged");
}

static void close_zip(void *state)
{
    unzClose(state);
}

static const CardReader zip_reader = {.fetch = fetch, .close = close_zip, .whole_files_only = true};

static bool list_files(Card *card, unzFile zip, const char *folder, Error *error)
{
    Entry entry;
    for (int at = unzGoToFirstFile(zip); at == UNZ_OK && read_entry(zip, &entry); at = unzGoToNextFile(zip)) {
        if (strcmp(entry.folder, folder) != 0)
            continue;
        if (entry.info.flag & ENCRYPTED_FLAG)
            return FAIL(error, "the zip needs a password; unpack it first");
        if (!card_add(card, entry.name, entry.info.uncompressed_size, NULL, unzGetOffset64(zip), error))
            return false;
    }
    return true;
}

static bool explain_refusal(const char *path, Error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return FAIL(error, "%s", strerror(errno));
    char magic[2] = {0};
    size_t got = fread(magic, 1, sizeof magic, file);
    fclose(file);
    if (got == 0)
        return FAIL(error, "the file is empty");
    if (memcmp(magic, "PK", sizeof magic) == 0)
        return FAIL(error, "the zip is damaged or cut short");
    return FAIL(error, "a project is a folder or a zip, and this is neither; name the DWIN_SET folder");
}

bool zip_open_card(Card *card, const char *path, Error *error)
{
    unzFile zip = unzOpen64(path);
    if (!zip)
        return explain_refusal(path, error);
    card->reader = &zip_reader;
    card->reader_state = zip;
    CardFinder finder = {0};
    Entry entry;
    for (int at = unzGoToFirstFile(zip); at == UNZ_OK && read_entry(zip, &entry); at = unzGoToNextFile(zip))
        finder_see(&finder, entry.folder, entry.name);
    const char *folder = finder_choose(&finder, error);
    bool ok = folder && list_files(card, zip, folder, error);
    finder_free(&finder);
    return ok;
}
