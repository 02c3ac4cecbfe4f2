#include "assets/card/card.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "assets/card/folder.h"
#include "assets/card/zip.h"

// Glyphs and index entries are read a few bytes at a time, so the pages that hold them are kept.
// Pictures are read once and cached decoded, so large reads are not.
enum { PAGE_BYTES = 4096, LARGEST_PAGED_READ = 1024, LARGEST_ID = 999999 };

FileType card_file_type(const char *name)
{
    static const struct {
        const char *extension;
        FileType type;
    } types[] = {
        {".bin", FILE_BINARY}, {".hzk", FILE_BINARY}, {".dzk", FILE_BINARY}, {".icl", FILE_ICL}, {".ico", FILE_ICO},
        {".bmp", FILE_BMP},    {".jpg", FILE_JPEG},   {".jpeg", FILE_JPEG},  {".wae", FILE_WAE}, {".wav", FILE_WAV},
        {".lib", FILE_LIB},    {".gtf", FILE_GTF},    {".uic", FILE_UIC},    {".cfg", FILE_CFG}, {".txt", FILE_TEXT},
    };
    const char *extension = strrchr(name, '.');
    bool hidden = name[0] == '.'; // macOS leaves a "._" twin beside every file
    for (size_t i = 0; extension && !hidden && i < COUNT_OF(types); i++)
        if (text_equal_nocase(extension, types[i].extension))
            return types[i].type;
    return FILE_OTHER;
}

int card_file_id(const char *name)
{
    int id = CARD_NO_ID;
    for (; *name >= '0' && *name <= '9'; name++) {
        id = (id == CARD_NO_ID ? 0 : 10 * id) + (*name - '0');
        if (id > LARGEST_ID)
            return CARD_NO_ID;
    }
    return id;
}

bool card_add(Card *card, const char *name, size_t size, const void *content, size_t locator, Error *error)
{
    FileType type = card_file_type(name);
    if (type == FILE_OTHER)
        return true;
    if (card->count == CARD_MAX_FILES)
        return FAIL(error, "it has more than %d files, the most that a card may have", CARD_MAX_FILES);
    if (size > CARD_MAX_FILE_SIZE)
        return FAIL(error, "%s has %zu bytes; a file may have at most %zu MB", name, size, CARD_MAX_FILE_SIZE >> 20);
    if (card->total_size + size > CARD_MAX_SIZE)
        return FAIL(error, "its files add up to more than %u MB, the most that a card may hold",
                    (unsigned)(CARD_MAX_SIZE >> 20));
    CardFile *files = array_grow(card->files, card->count, sizeof *files);
    if (!files)
        return FAIL_NO_MEMORY(error);
    card->files = files;
    char *copy = copy_text(name);
    if (!copy)
        return FAIL_NO_MEMORY(error);
    files[card->count++] = (CardFile){.name = copy,
                                      .id = card_file_id(name),
                                      .type = type,
                                      .size = size,
                                      .card = card,
                                      .locator = locator,
                                      .whole = content};
    card->total_size += size;
    return true;
}

static int compare_files(const void *a, const void *b)
{
    const CardFile *first = a;
    const CardFile *second = b;
    return first->id != second->id ? first->id - second->id : strcmp(first->name, second->name);
}

void card_sort(Card *card)
{
    if (card->count > 1)
        qsort(card->files, card->count, sizeof *card->files, compare_files);
}

bool card_open(Card *card, const char *path, Error *error)
{
    *card = (Card){0};
    if (!(path_is_folder(path) ? folder_open_card(card, path, error) : zip_open_card(card, path, error))) {
        card_close(card);
        return FAIL(error, "%s: %s", path, error->message);
    }
    card_sort(card);
    return true;
}

static size_t page_count(const CardFile *file)
{
    return (file->size + PAGE_BYTES - 1) / PAGE_BYTES;
}

void card_close(Card *card)
{
    for (size_t i = 0; i < card->count; i++) {
        CardFile *file = &card->files[i];
        for (size_t page = 0; file->pages && page < page_count(file); page++)
            free(file->pages[page]);
        free(file->pages);
        free(file->owned);
        free(file->name);
    }
    free(card->files);
    if (card->reader)
        card->reader->close(card->reader_state);
    *card = (Card){0};
}

static bool is_of(const CardFile *file, FileTypes types)
{
    return types & FILES_OF(file->type);
}

static CardFile *better(CardFile *best, CardFile *candidate)
{
    return !best || (candidate->preferred && !best->preferred) ? candidate : best;
}

CardFile *card_find(const Card *card, FileTypes types, int id)
{
    size_t first = 0;
    for (size_t end = card->count; first < end;) {
        size_t middle = first + (end - first) / 2;
        if (card->files[middle].id < id)
            first = middle + 1;
        else
            end = middle;
    }
    CardFile *best = NULL;
    for (size_t i = first; i < card->count && card->files[i].id == id; i++)
        if (is_of(&card->files[i], types))
            best = better(best, &card->files[i]);
    return best;
}

CardFile *card_find_named(const Card *card, FileTypes types, const char *prefix)
{
    CardFile *best = NULL;
    for (size_t i = 0; i < card->count; i++)
        if (is_of(&card->files[i], types) && text_starts_nocase(card->files[i].name, prefix))
            best = better(best, &card->files[i]);
    return best;
}

CardFile *card_find_magic(const Card *card, FileTypes types, const char *magic)
{
    CardFile *best = NULL;
    for (size_t i = 0; i < card->count; i++) {
        Source content = card_source(&card->files[i]);
        if (is_of(&card->files[i], types) && source_starts_with(&content, magic))
            best = better(best, &card->files[i]);
    }
    return best;
}

bool card_has(const Card *card, FileTypes types)
{
    for (size_t i = 0; i < card->count; i++)
        if (is_of(&card->files[i], types) && card->files[i].id != CARD_NO_ID)
            return true;
    return false;
}

static void give_up_on(CardFile *file, const char *cause)
{
    Card *card = file->card;
    if (!file->unreadable && card->on_unreadable)
        card->on_unreadable(card->context, file, cause);
    file->unreadable = true;
}

static void fetch(CardFile *file, size_t offset, uint8_t *bytes, size_t size)
{
    Error error;
    if (file->card->reader->fetch(file->card->reader_state, file, offset, bytes, size, &error))
        return;
    memset(bytes, 0, size);
    give_up_on(file, error.message);
}

// A file that fails keeps no memory, since its size may be a lie.
static void fetch_whole(CardFile *file)
{
    Error error = {"there is not enough memory to unzip it"};
    uint8_t *content = malloc(file->size);
    if (content && file->card->reader->fetch(file->card->reader_state, file, 0, content, file->size, &error)) {
        file->whole = file->owned = content;
        return;
    }
    free(content);
    give_up_on(file, error.message);
}

static const uint8_t *cached_page(CardFile *file, size_t page)
{
    if (!file->pages)
        file->pages = calloc(page_count(file), sizeof *file->pages);
    if (!file->pages)
        return NULL;
    if (!file->pages[page]) {
        size_t size = min_size(PAGE_BYTES, file->size - page * PAGE_BYTES);
        file->pages[page] = malloc(size);
        if (file->pages[page])
            fetch(file, page * PAGE_BYTES, file->pages[page], size);
    }
    return file->pages[page];
}

static void read_paged(CardFile *file, size_t offset, uint8_t *bytes, size_t size)
{
    for (size_t done = 0, part; done < size; done += part) {
        size_t within = (offset + done) % PAGE_BYTES;
        part = min_size(size - done, PAGE_BYTES - within);
        const uint8_t *page = cached_page(file, (offset + done) / PAGE_BYTES);
        if (page)
            memcpy(bytes + done, page + within, part);
        else
            fetch(file, offset + done, bytes + done, part);
    }
}

static void read_file(void *context, uint64_t offset, uint8_t *bytes, size_t size)
{
    CardFile *file = context;
    bool is_small = size <= LARGEST_PAGED_READ;
    // Every picture's header is read at the start, which must not unzip them all.
    bool needs_whole =
        !file->whole && file->card->reader->reads_from_start && !(is_small && offset + size <= PAGE_BYTES);
    if (needs_whole && !file->unreadable)
        fetch_whole(file);
    if (file->whole)
        memcpy(bytes, file->whole + offset, size);
    else if (needs_whole)
        memset(bytes, 0, size);
    else if (is_small)
        read_paged(file, offset, bytes, size);
    else
        fetch(file, offset, bytes, size);
}

Source card_source(CardFile *file)
{
    return (Source){.read = read_file, .context = file, .size = file ? file->size : 0};
}
