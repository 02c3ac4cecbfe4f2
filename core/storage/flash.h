// One flash memory: the card's files at their addresses, and over them whatever the panel has written since.
//
// Files are placed, not copied, so booting reads none of them. Writes are kept as whole sectors.
#pragma once

#include "assets/card/card.h"
#include "core/storage/archive.h"

enum { FLASH_SECTOR_SIZE = 4096, FLASH_BLANK = 0xFF };

typedef struct Flash Flash;

typedef struct Placement {
    uint64_t address;
    CardFile *file;
    Flash *flash;
} Placement;

typedef struct Sector {
    uint64_t address;
    uint8_t *bytes;
} Sector;

// All zero is a blank flash. It must not move once files are placed.
struct Flash {
    Placement *placements; // where files overlap, the later one shows
    size_t placement_count;
    Sector *sectors; // by address
    size_t sector_count;
    uint64_t revision; // counts changes, for those who cache what they read
};

void flash_free(Flash *flash);

// A file placed where another starts replaces it.
bool flash_place(Flash *flash, uint64_t address, CardFile *file);

// The card's file that starts at the address, or NULL.
CardFile *flash_placed_at(const Flash *flash, uint64_t address);

void flash_read(const Flash *flash, uint64_t address, uint8_t *bytes, size_t size);

// All or nothing. It changes only this memory. Panels write through storage_write, which also makes it last.
bool flash_write(Flash *flash, uint64_t address, const uint8_t *bytes, size_t size);

// Undoes all writes.
void flash_revert(Flash *flash);

// Undoes those to the sectors that lie, even in part, from `start` up to `end`.
void flash_revert_range(Flash *flash, uint64_t start, uint64_t end);

// The file that starts at the address: the card's, whole even if a later one overlaps it, with any writes applied; or
// the run of written sectors that starts there. Its size is 0 if there is neither.
Source flash_file(Flash *flash, uint64_t address);

void flash_sync(Flash *flash, Archive *archive);
