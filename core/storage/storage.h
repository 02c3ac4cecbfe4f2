// Everything that a panel keeps without power.
#pragma once

#include "core/storage/flash.h"
#include "core/storage/state_folder.h"

// The names of these are part of stored formats; their numbers are not.
typedef enum Region {
    REGION_LIBRARIES, // numbered slots: fonts, icons, control files, sounds
    REGION_PICTURES,  // on panels that keep them apart: a BMP or JPEG file at each picture_address
    REGION_DATABASE,  // the user's own data
    REGION_8051_CODE,
    REGION_OS_CODE,
    REGION_SETTINGS, // whatever a command can make permanent; each family lays it out
    REGION_COUNT,
} Region;

typedef struct Storage {
    Flash regions[REGION_COUNT];
    uint64_t (*library_address)(int library); // set by the family
    StateFolder folder;
} Storage;

static inline uint64_t picture_address(int picture)
{
    return (uint64_t)picture << 28;
}

// The address of a library in flash that is divided into slots of 256 KB.
enum { SLOT_SIZE = 0x40000 };
uint64_t slot_address(int slot);

const char *region_name(Region region);

// Places the card's numbered files of these types as libraries, in rising order, leaving out ids from `limit` on.
void storage_place_libraries(Panel *panel, FileTypes types, int limit);

// The same for its BMPs and JPEGs, as pictures.
void storage_place_pictures(Panel *panel);

// The same for its LIB files, as blocks of 4 KB of the database.
void storage_place_database(Panel *panel);

// Once the card is placed: brings back what earlier runs wrote to the folder, and keeps later writes there.
bool storage_open_folder(Panel *panel, const char *folder, Error *error);
void storage_close(Panel *panel);

// Takes over the state folder of a panel that this one replaces, unless it has its own. A diagnostic tells of failure.
void storage_inherit(Panel *panel, Panel *old);

// Empty if no file starts at that library.
Source storage_library(Panel *panel, int library);

// A name for a library in messages: the card's file, or its number.
const char *storage_library_name(Panel *panel, int library, char spare[32]);

void storage_read(Panel *panel, Region region, uint64_t address, uint8_t *bytes, size_t size);

// All or nothing. When it returns true the bytes will last; otherwise a diagnostic says why not.
bool storage_write(Panel *panel, Region region, uint64_t address, const uint8_t *bytes, size_t size);

void storage_sync(Panel *panel, Archive *archive);

// Makes the state folder, if there is one, hold the flash that storage_sync has just loaded.
bool storage_commit(Panel *panel, Error *error);
