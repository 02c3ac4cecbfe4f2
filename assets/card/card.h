// An SD card: the files of one DWIN_SET, from a folder, a zip or memory.
//
// Opening a card only lists it. Content is fetched as it is read, so that start-up does not grow with the project.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"

enum { CARD_NO_ID = -1, CARD_MAX_FILES = 20000 };
#define CARD_MAX_FILE_SIZE ((size_t)256 << 20)
#define CARD_MAX_SIZE ((uint64_t)2 << 30)

// What a file is, by its extension.
typedef enum FileType {
    FILE_OTHER,
    FILE_BINARY, // .bin, .hzk and .dzk are interchangeable
    FILE_ICL,
    FILE_ICO,
    FILE_BMP,
    FILE_JPEG,
    FILE_WAE,
    FILE_WAV,
    FILE_LIB,
    FILE_GTF,
    FILE_UIC,
    FILE_CFG,
    FILE_TEXT,
} FileType;

// Sets of types, for searching.
typedef unsigned FileTypes;
#define FILES_OF(type) (1U << (type))

typedef struct Card Card;

typedef struct CardFile {
    char *name; // opaque bytes after the id: escape it before printing
    int id;     // the digits that start the name, or CARD_NO_ID
    FileType type;
    size_t size;
    bool preferred;  // the user's choice among files that compete for one id
    bool unreadable; // fetching its content has failed; it reads as zeros
    Card *card;
    size_t locator;       // for the card's reader
    const uint8_t *whole; // all the content, once it is in memory
    uint8_t *owned;       // the same, if the card must free it
    uint8_t **pages;      // or the parts of it that small reads have fetched
} CardFile;

// How a card's content is fetched.
typedef struct CardReader {
    bool (*fetch)(void *state, const CardFile *file, size_t offset, uint8_t *bytes, size_t size, Error *error);
    void (*close)(void *state);
    bool reads_from_start; // the offset must be 0
} CardReader;

struct Card {
    CardFile *files; // by id, then by name; those with no id come first
    size_t count;
    uint64_t total_size;
    const CardReader *reader;
    void *reader_state;
    // Told once of each file that turns out to be unreadable.
    void (*on_unreadable)(void *context, const CardFile *file, const char *cause);
    void *context;
};

// Opens a DWIN_SET folder under any name, a folder that holds one, or a zip of either. The card must not move
// afterwards.
bool card_open(Card *card, const char *path, Error *error);
void card_close(Card *card);

// For building a card from all zero: add each file, then sort. `content` must outlive the card; NULL uses the reader.
bool card_add(Card *card, const char *name, size_t size, const void *content, size_t locator, Error *error);
void card_sort(Card *card);

// Among files that compete, the preferred one wins, then the first by name. NULL if there is none.
CardFile *card_find(const Card *card, FileTypes types, int id);
CardFile *card_find_named(const Card *card, FileTypes types, const char *prefix);
CardFile *card_find_magic(const Card *card, FileTypes types, const char *magic);

// True if any numbered file has one of these types.
bool card_has(const Card *card, FileTypes types);

// The content of a file; an empty source for NULL.
Source card_source(CardFile *file);

FileType card_file_type(const char *name);
int card_file_id(const char *name);
