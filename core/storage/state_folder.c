#include "core/storage/state_folder.h"

#include <stdlib.h>
#include <string.h>

#include "assets/card/fingerprint.h"
#include "core/panel.h"

// The journal may grow to twice the flash that has been written, and this much more.
enum { JOURNAL_SLACK = 64 << 10 };

static bool name_folder(const StateFolder *folder, Error *error)
{
    return error && FAIL(error, "the state folder %s: %s", folder->path, error->message);
}

static uint64_t this_card(Panel *panel)
{
    StateFolder *folder = &panel->storage.folder;
    if (!folder->knows_card)
        folder->card = card_fingerprint(&panel->card);
    folder->knows_card = true;
    return folder->card;
}

static uint64_t written_size(const Storage *storage)
{
    uint64_t sectors = 0;
    for (int region = 0; region < REGION_COUNT; region++)
        sectors += storage->regions[region].sector_count;
    return sectors * FLASH_SECTOR_SIZE;
}

static bool rewrite(Panel *panel, Error *error)
{
    Storage *storage = &panel->storage;
    Buffer writes = {0};
    for (Region region = 0; region < REGION_COUNT; region++) {
        const Flash *flash = &storage->regions[region];
        for (size_t i = 0; i < flash->sector_count; i++)
            journal_encode(&writes, &(JournalWrite){region_name(region), flash->sectors[i].address,
                                                    flash->sectors[i].bytes, FLASH_SECTOR_SIZE});
    }
    bool ok = journal_replace(&storage->folder.journal, writes.size > 0 ? this_card(panel) : 0, &writes, error);
    buffer_free(&writes);
    return ok;
}

static bool replay_write(void *context, const JournalWrite *write, Error *error)
{
    Storage *storage = context;
    for (Region region = 0; region < REGION_COUNT; region++)
        if (strcmp(write->region, region_name(region)) == 0)
            return flash_write(&storage->regions[region], write->address, write->bytes, write->size) ||
                   FAIL_NO_MEMORY(error);
    return FAIL(error, "it holds a kind of flash that needs a later dwinemu");
}

// Copying a file erases all the room that it takes: whole slots, one picture's place, a whole program.
static uint64_t end_of_room(const Storage *storage, Region region, const Placement *placement)
{
    uint64_t end = placement->address + max_size(placement->file->size, 1);
    if (region == REGION_PICTURES)
        return placement->address + picture_address(1);
    if (region == REGION_8051_CODE || region == REGION_OS_CODE)
        return UINT64_MAX;
    if (region != REGION_LIBRARIES)
        return end;
    int library = 0;
    while (storage->library_address(library) < end)
        library++;
    return storage->library_address(library);
}

// As on a panel, every file of the card is copied, not only those that have changed.
static bool copy_card(Panel *panel, Error *error)
{
    Storage *storage = &panel->storage;
    uint64_t before = written_size(storage);
    for (Region region = 0; region < REGION_COUNT; region++) {
        Flash *flash = &storage->regions[region];
        for (size_t i = 0; i < flash->placement_count; i++)
            flash_revert_range(flash, flash->placements[i].address,
                               end_of_room(storage, region, &flash->placements[i]));
    }
    if (!rewrite(panel, error))
        return false;
    if (written_size(storage) < before)
        diagnose(panel, DIAGNOSTIC_CARD_COPIED,
                 "the card has changed since the last run with %s, so its files replace %u KB of flash that the host "
                 "had written; the rest stays",
                 storage->folder.path, (unsigned)((before - written_size(storage)) >> 10));
    return true;
}

bool state_folder_open(Panel *panel, const char *path, Error *error)
{
    StateFolder *folder = &panel->storage.folder;
    Journal *journal = &folder->journal;
    if (*path == '\0')
        return FAIL(error, "the state folder has no name");
    folder->path = copy_text(path);
    if (!folder->path)
        return FAIL_NO_MEMORY(error);
    bool ok = journal_open(journal, path, panel->model->name, error) &&
              journal_replay(journal, replay_write, &panel->storage, error) &&
              (journal->size == 0 || journal->card == this_card(panel) || copy_card(panel, error));
    if (!ok) {
        name_folder(folder, error);
        state_folder_close(folder);
    }
    return ok;
}

void state_folder_close(StateFolder *folder)
{
    journal_close(&folder->journal);
    free(folder->path);
    *folder = (StateFolder){0};
}

bool state_folder_record(Panel *panel, const JournalWrite *write, Error *error)
{
    StateFolder *folder = &panel->storage.folder;
    if (!folder->path)
        return true;
    Buffer stored = {0};
    journal_encode(&stored, write);
    bool ok = journal_append(&folder->journal, this_card(panel), &stored, error);
    // Overtaken writes may be what takes up the room.
    if (!ok && folder->journal.size > written_size(&panel->storage) + stored.size && rewrite(panel, NULL))
        ok = journal_append(&folder->journal, this_card(panel), &stored, error);
    buffer_free(&stored);
    return ok || name_folder(folder, error);
}

void state_folder_tidy(Panel *panel)
{
    StateFolder *folder = &panel->storage.folder;
    uint64_t size = folder->journal.size, needed = written_size(&panel->storage);
    if (size > 2 * needed + JOURNAL_SLACK && size >= folder->compaction_due)
        folder->compaction_due = rewrite(panel, NULL) ? 0 : size + needed + JOURNAL_SLACK;
}

bool state_folder_rewrite(Panel *panel, Error *error)
{
    StateFolder *folder = &panel->storage.folder;
    return !folder->path || rewrite(panel, error) || name_folder(folder, error);
}
