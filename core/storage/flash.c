#include "core/storage/flash.h"

#include <stdlib.h>
#include <string.h>

// 2 GB, the largest flash that a panel has.
enum { MOST_SECTORS = 1 << 19 };

void flash_revert(Flash *flash)
{
    for (size_t i = 0; i < flash->sector_count; i++)
        free(flash->sectors[i].bytes);
    free(flash->sectors);
    flash->sectors = NULL;
    flash->sector_count = 0;
    flash->revision++;
}

void flash_free(Flash *flash)
{
    flash_revert(flash);
    free(flash->placements);
    *flash = (Flash){0};
}

static Placement *placement_at(const Flash *flash, uint64_t address)
{
    for (size_t i = 0; i < flash->placement_count; i++)
        if (flash->placements[i].address == address)
            return &flash->placements[i];
    return NULL;
}

bool flash_place(Flash *flash, uint64_t address, CardFile *file)
{
    Placement *placement = placement_at(flash, address);
    if (!placement) {
        Placement *grown = array_grow(flash->placements, flash->placement_count, sizeof *grown);
        if (!grown)
            return false;
        flash->placements = grown;
        placement = &grown[flash->placement_count++];
    }
    *placement = (Placement){address, file, flash};
    flash->revision++;
    return true;
}

CardFile *flash_placed_at(const Flash *flash, uint64_t address)
{
    const Placement *placement = placement_at(flash, address);
    return placement ? placement->file : NULL;
}

// The index of the first sector that holds the address or lies above it.
static size_t sector_from(const Flash *flash, uint64_t address)
{
    size_t low = 0;
    for (size_t high = flash->sector_count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (flash->sectors[middle].address + FLASH_SECTOR_SIZE <= address)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void flash_revert_range(Flash *flash, uint64_t start, uint64_t end)
{
    size_t first = sector_from(flash, start), after = first;
    for (; after < flash->sector_count && flash->sectors[after].address < end; after++)
        free(flash->sectors[after].bytes);
    if (after == first)
        return;
    memmove(flash->sectors + first, flash->sectors + after, (flash->sector_count - after) * sizeof *flash->sectors);
    flash->sector_count -= after - first;
    flash->revision++;
}

// Copies what `source`, which lies at `start`, has of the range being read.
static void overlay(const Source *source, uint64_t start, uint64_t address, uint8_t *bytes, size_t size)
{
    uint64_t from = start > address ? start : address;
    uint64_t to = start + source->size < address + size ? start + source->size : address + size;
    if (from < to)
        source_read(source, (size_t)(from - start), bytes + (from - address), (size_t)(to - from));
}

static void read_through(const Flash *flash, const Placement *placements, size_t count, uint64_t address,
                         uint8_t *bytes, size_t size)
{
    memset(bytes, FLASH_BLANK, size);
    for (size_t i = 0; i < count; i++) {
        Source file = card_source(placements[i].file);
        overlay(&file, placements[i].address, address, bytes, size);
    }
    for (size_t i = sector_from(flash, address); i < flash->sector_count && flash->sectors[i].address < address + size;
         i++) {
        Source sector = source_from_memory(flash->sectors[i].bytes, FLASH_SECTOR_SIZE);
        overlay(&sector, flash->sectors[i].address, address, bytes, size);
    }
}

void flash_read(const Flash *flash, uint64_t address, uint8_t *bytes, size_t size)
{
    read_through(flash, flash->placements, flash->placement_count, address, bytes, size);
}

static uint8_t *writable_sector(Flash *flash, uint64_t address)
{
    size_t index = sector_from(flash, address);
    if (index < flash->sector_count && flash->sectors[index].address == address)
        return flash->sectors[index].bytes;
    Sector *sectors =
        flash->sector_count < MOST_SECTORS ? array_grow(flash->sectors, flash->sector_count, sizeof *sectors) : NULL;
    if (!sectors)
        return NULL;
    flash->sectors = sectors;
    uint8_t *bytes = malloc(FLASH_SECTOR_SIZE);
    if (!bytes)
        return NULL;
    flash_read(flash, address, bytes, FLASH_SECTOR_SIZE);
    memmove(sectors + index + 1, sectors + index, (flash->sector_count++ - index) * sizeof *sectors);
    sectors[index] = (Sector){address, bytes};
    return bytes;
}

bool flash_write(Flash *flash, uint64_t address, const uint8_t *bytes, size_t size)
{
    flash->revision++;
    // A sector that has just been made reads as before, so running out of memory here changes nothing.
    for (uint64_t at = address - address % FLASH_SECTOR_SIZE; size > 0 && at < address + size; at += FLASH_SECTOR_SIZE)
        if (!writable_sector(flash, at))
            return false;
    for (size_t done = 0, part; done < size; done += part) {
        size_t within = (size_t)((address + done) % FLASH_SECTOR_SIZE);
        part = min_size(size - done, FLASH_SECTOR_SIZE - within);
        memcpy(flash->sectors[sector_from(flash, address + done)].bytes + within, bytes + done, part);
    }
    return true;
}

// The end of the unbroken run of written sectors that holds the address; the address itself if it is unwritten.
static uint64_t end_of_written(const Flash *flash, uint64_t address)
{
    for (size_t i = sector_from(flash, address); i < flash->sector_count && flash->sectors[i].address <= address; i++)
        address = flash->sectors[i].address + FLASH_SECTOR_SIZE;
    return address;
}

static void read_placed(void *context, uint64_t address, uint8_t *bytes, size_t size)
{
    const Placement *placement = context;
    read_through(placement->flash, placement, 1, address, bytes, size);
}

static void read_flat(void *context, uint64_t address, uint8_t *bytes, size_t size)
{
    flash_read(context, address, bytes, size);
}

Source flash_file(Flash *flash, uint64_t address)
{
    Placement *placement = placement_at(flash, address);
    if (!placement)
        return (Source){read_flat, flash, address, (size_t)(end_of_written(flash, address) - address)};
    if (flash->sector_count == 0)
        return card_source(placement->file);
    return (Source){read_placed, placement, address,
                    (size_t)(end_of_written(flash, address + placement->file->size) - address)};
}

void flash_sync(Flash *flash, Archive *archive)
{
    size_t count = flash->sector_count;
    archive_size(archive, "sectors", &count, INT32_MAX);
    if (archive->loading)
        flash_revert(flash);
    for (size_t i = 0; i < count && !archive->failed; i++) {
        uint8_t loaded[FLASH_SECTOR_SIZE] = {0};
        Sector sector = archive->loading ? (Sector){0, loaded} : flash->sectors[i];
        bool present = archive_enter_item(archive, "sector", i);
        archive_u64(archive, "address", &sector.address);
        archive_bytes(archive, "bytes", sector.bytes, FLASH_SECTOR_SIZE);
        archive_leave(archive);
        if (archive->loading &&
            (!present || sector.address > INT64_MAX || !flash_write(flash, sector.address, loaded, sizeof loaded)))
            archive_reject(archive, "sector");
    }
}
