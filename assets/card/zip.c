#include "assets/card/zip.h"

#include <errno.h>
#include <minizip/unzip.h>
#include <stdio.h>
#include <string.h>

#include "assets/base/text.h"
#include "assets/card/finder.h"

enum { ENCRYPTED_FLAG = 1, BEST_DEFLATE_RATIO = 1040 };

// Less than a card may hold, since what has been unzipped stays in memory.
enum { MAX_UNZIPPED_SIZE = 512 << 20 };

typedef struct Entry {
    char path[1024]; // cut in two, unless the entry is at the top
    const char *folder, *name;
    unz_file_info64 info;
} Entry;

static bool is_utf8(const char *text)
{
    uint32_t character = 0;
    for (size_t size = strlen(text), at = 0; at < size && character != REPLACEMENT_CHARACTER;)
        at += utf8_decode((const uint8_t *)text + at, size - at, &character);
    return character != REPLACEMENT_CHARACTER;
}

// Some Windows programs write backslashes. In GBK, that byte can also be the second half of a character.
static void turn_backslashes(char *path)
{
    bool has_pairs = !is_utf8(path);
    for (char *c = path; *c; c++) {
        if (*c == '\\')
            *c = '/';
        else if (has_pairs && (unsigned char)*c >= 0x80 && c[1])
            c++;
    }
}

static bool read_entry(unzFile zip, Entry *entry)
{
    memset(entry->path, 0, sizeof entry->path);
    if (unzGetCurrentFileInfo64(zip, &entry->info, entry->path, sizeof entry->path - 1, NULL, 0, NULL, 0) != UNZ_OK)
        return false;
    if (!strchr(entry->path, '/'))
        turn_backslashes(entry->path);
    char *separator = strrchr(entry->path, '/');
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
        return FAIL(error, "its entry in the zip is damaged");
    bool complete = unzReadCurrentFile(state, bytes, (unsigned)size) == (int)size;
    bool checked = unzCloseCurrentFile(state) == UNZ_OK;
    return (complete && checked) || FAIL(error, "its data in the zip is damaged");
}

static void close_zip(void *state)
{
    unzClose(state);
}

static const CardReader zip_reader = {.fetch = fetch, .close = close_zip, .reads_from_start = true};

static bool check_entry(const Entry *entry, Error *error)
{
    const unz_file_info64 *info = &entry->info;
    if (info->flag & ENCRYPTED_FLAG)
        return FAIL(error, "the zip needs a password; unpack it first");
    if (info->compression_method != 0 && info->compression_method != Z_DEFLATED)
        return FAIL(error, "%s is packed by a method other than deflate; unpack the zip first", entry->name);
    return info->uncompressed_size / BEST_DEFLATE_RATIO <= info->compressed_size ||
           FAIL(error, "the zip is damaged: %s claims more bytes than its data can hold", entry->name);
}

static bool list_files(Card *card, unzFile zip, const char *folder, Error *error)
{
    Entry entry;
    for (int at = unzGoToFirstFile(zip); at == UNZ_OK && read_entry(zip, &entry); at = unzGoToNextFile(zip)) {
        if (strcmp(entry.folder, folder) != 0 || card_file_type(entry.name) == FILE_OTHER)
            continue;
        if (!check_entry(&entry, error) ||
            !card_add(card, entry.name, entry.info.uncompressed_size, NULL, unzGetOffset64(zip), error))
            return false;
        if (card->total_size > MAX_UNZIPPED_SIZE)
            return FAIL(error, "it unzips to more than %d MB, the most that a zip may hold; unpack it first",
                        MAX_UNZIPPED_SIZE >> 20);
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
    const char *folder = finder_choose(&finder, "unpack it, and name one of them", error);
    bool ok =
        folder &&
        (!finder_is_zip(folder) || FAIL(error, "the card is in a further zip, %s; unpack this one first", folder)) &&
        list_files(card, zip, folder, error);
    finder_free(&finder);
    return ok;
}
