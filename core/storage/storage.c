#include "core/storage/storage.h"

#include <stdio.h>

#include "core/panel.h"

enum { LAST_PICTURE = 0xFFFF, DATABASE_BLOCKS = 128, DATABASE_BLOCK_SIZE = 0x1000 };

uint64_t slot_address(int slot)
{
    return (uint64_t)slot * SLOT_SIZE;
}

const char *region_name(Region region)
{
    static const char *const names[REGION_COUNT] = {
        [REGION_LIBRARIES] = "libraries", [REGION_PICTURES] = "pictures", [REGION_DATABASE] = "database",
        [REGION_8051_CODE] = "8051-code", [REGION_OS_CODE] = "os-code",   [REGION_SETTINGS] = "settings",
    };
    return names[region];
}

static void place_numbered(Panel *panel, Region region, FileTypes types, int limit, uint64_t (*address_of)(int))
{
    for (size_t i = 0; i < panel->card.count; i++) {
        CardFile *file = &panel->card.files[i];
        if (file->id == CARD_NO_ID || file->id >= limit || !(types & FILES_OF(file->type)))
            continue;
        const CardFile *chosen = card_find(&panel->card, types, file->id);
        if (chosen != file)
            diagnose(
                panel, DIAGNOSTIC_SLOT_OVERLAP,
                "%s and %s have the same number, and %s is used; remove one, or choose with the setting prefer=FILE",
                chosen->name, file->name, chosen->name);
        else if (!flash_place(&panel->storage.regions[region], address_of(file->id), file))
            diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s is left out: out of memory", file->name);
    }
}

void storage_place_libraries(Panel *panel, FileTypes types, int limit)
{
    place_numbered(panel, REGION_LIBRARIES, types, limit, panel->storage.library_address);
}

void storage_place_pictures(Panel *panel)
{
    place_numbered(panel, REGION_PICTURES, FILES_OF(FILE_BMP) | FILES_OF(FILE_JPEG), LAST_PICTURE + 1, picture_address);
}

static uint64_t database_address(int block)
{
    return (uint64_t)block * DATABASE_BLOCK_SIZE;
}

void storage_place_database(Panel *panel)
{
    place_numbered(panel, REGION_DATABASE, FILES_OF(FILE_LIB), DATABASE_BLOCKS, database_address);
}

bool storage_open_folder(Panel *panel, const char *folder, Error *error)
{
    return state_folder_open(panel, folder, error);
}

void storage_inherit(Panel *panel, Panel *old)
{
    if (panel->storage.folder.path || !old->storage.folder.path)
        return;
    Buffer path = {0};
    buffer_append_text(&path, old->storage.folder.path);
    state_folder_close(&old->storage.folder);
    Error error;
    if (!state_folder_open(panel, buffer_text(&path), &error))
        diagnose(panel, DIAGNOSTIC_FLASH_NOT_SAVED, "from now on, writes to the flash last only for this run: %s",
                 error.message);
    buffer_free(&path);
}

void storage_close(Panel *panel)
{
    state_folder_close(&panel->storage.folder);
    for (int region = 0; region < REGION_COUNT; region++)
        flash_free(&panel->storage.regions[region]);
}

Source storage_library(Panel *panel, int library)
{
    return flash_file(&panel->storage.regions[REGION_LIBRARIES], panel->storage.library_address(library));
}

const char *storage_library_name(Panel *panel, int library, char spare[32])
{
    const CardFile *file =
        flash_placed_at(&panel->storage.regions[REGION_LIBRARIES], panel->storage.library_address(library));
    snprintf(spare, 32, "library %d", library);
    return file ? file->name : spare;
}

void storage_read(Panel *panel, Region region, uint64_t address, uint8_t *bytes, size_t size)
{
    flash_read(&panel->storage.regions[region], address, bytes, size);
}

bool storage_write(Panel *panel, Region region, uint64_t address, const uint8_t *bytes, size_t size)
{
    Error error;
    bool written =
        size == 0 || (state_folder_record(panel, &(JournalWrite){region_name(region), address, bytes, size}, &error) &&
                      (flash_write(&panel->storage.regions[region], address, bytes, size) || FAIL_NO_MEMORY(&error)));
    if (!written) {
        diagnose(panel, DIAGNOSTIC_FLASH_NOT_SAVED, "a write to the %s flash is lost, and the old content stays: %s",
                 region_name(region), error.message);
        return false;
    }
    state_folder_tidy(panel);
    panel_emit(panel, (DwinemuEvent){.kind = DWINEMU_EVENT_FLASH, .text = region_name(region), .size = size});
    return true;
}

void storage_sync(Panel *panel, Archive *archive)
{
    archive_enter(archive, "flash");
    for (int region = 0; region < REGION_COUNT; region++) {
        archive_enter(archive, region_name((Region)region));
        flash_sync(&panel->storage.regions[region], archive);
        archive_leave(archive);
    }
    archive_leave(archive);
}

bool storage_commit(Panel *panel, Error *error)
{
    return state_folder_rewrite(panel, error);
}
