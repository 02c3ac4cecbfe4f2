// A download to the library flash, block by block: the pause between blocks, and the mistakes that hosts make in it.
#include <string.h>

#include "core/dgus2/system/variables.h"

// A download is taken to be over when the refresh has run this long without a write of at least this size.
#define AFTERMATH_TIME SECONDS(1)
enum { SMALLEST_STAGING_WRITE = 64 };

enum { BLOCK_SIZE = 0x8000, NONE = -1 };

static const char icl_magic[6] = "DGUS_3";

static void check_slot(Dgus2 *machine, uint64_t address, const Buffer *content)
{
    Panel *panel = panel_of(machine);
    char old[sizeof icl_magic];
    char spare[32];
    storage_read(panel, REGION_LIBRARIES, address, (uint8_t *)old, sizeof old);
    if (address % SLOT_SIZE == 0 && content->size >= sizeof old && memcmp(old, icl_magic, sizeof old) == 0 &&
        memcmp(content->data, icl_magic, sizeof old) != 0)
        diagnose(panel, DIAGNOSTIC_FLASH_WRITE_WRONG_SLOT,
                 "block 0x%04X overwrites the start of %s with something that is no ICL, so its images are lost; the "
                 "n-th block of a file is its slot * 8 + n",
                 (unsigned)(address / BLOCK_SIZE), storage_library_name(panel, (int)(address / SLOT_SIZE), spare));
}

static bool library_holds(Panel *panel, int library, uint64_t address, size_t size)
{
    uint64_t start = panel->storage.library_address(library);
    return address >= start && address + size <= start + max_size(storage_library(panel, library).size, SLOT_SIZE);
}

// The library that the page is drawn from and that holds all of a range, or NONE.
static int library_in_use_at(Dgus *dgus, uint64_t address, size_t size)
{
    int pictures = dgus->panel->gallery.picture_library;
    if (pictures != PICTURE_FILES && library_holds(dgus->panel, pictures, address, size))
        return pictures;
    DisplayPage shown = displays_of_page(&dgus->displays, dgus->page);
    for (size_t i = 0; i < shown.count; i++) {
        DisplayFacts facts = display_facts(dgus, &shown.controls[i]);
        for (size_t k = 0; k < facts.font_count + facts.icon_ranges; k++) {
            int library = k < facts.font_count ? facts.fonts[k] : facts.icons[k - facts.font_count].library;
            if (library >= 0 && library_holds(dgus->panel, library, address, size))
                return library;
        }
    }
    return NONE;
}

// Blocks may come in either order. If the refresh ran between two neighbours, it saw half a file.
static void check_refresh(Dgus2 *machine, int block)
{
    int last = machine->download.last_block;
    if (machine->dgus.refresh_stopped || last == NONE || (block != last + 1 && block != last - 1))
        return;
    int library =
        library_in_use_at(&machine->dgus, (uint64_t)min_int(block, last) * BLOCK_SIZE, 2 * (size_t)BLOCK_SIZE);
    char spare[32];
    if (library != NONE)
        diagnose(panel_of(machine), DIAGNOSTIC_FLASH_WRITE_WHILE_RUNNING,
                 "page %d is drawn from %s while that is half rewritten, which can hang a real panel; stop the refresh "
                 "through 0x00FC, or give 0x00AA a delay that lasts until the next block",
                 machine->dgus.page, storage_library_name(panel_of(machine), library, spare));
}

// A variable or descriptor of a control among those words, or NONE.
static int vp_in_use_among(const Dgus *dgus, uint32_t vp, size_t size)
{
    const Claim *claim = claims_first(&dgus->lint.claims, vp, vp + (uint32_t)size / 2);
    return claim && claim->vp < VRAM_BANK_WORDS ? (int)claim->vp : NONE;
}

void download_await_end(Dgus2 *machine)
{
    if (machine->download.staged_vp != NONE)
        timer_start(&machine->download.aftermath, panel_now(panel_of(machine)) + AFTERMATH_TIME);
}

static void end_download(void *context)
{
    Dgus2 *machine = context;
    if (machine->dgus.refresh_stopped)
        return;
    diagnose(panel_of(machine), DIAGNOSTIC_STAGING_CLOBBERS_VP,
             "data for the flash was staged over 0x%04X, which a control uses, and no reset has followed; reset "
             "the panel after a download, or stage in unused RAM",
             (unsigned)machine->download.staged_vp);
    machine->download.staged_vp = NONE;
}

void download_note_write(Dgus2 *machine, size_t size)
{
    if (size >= SMALLEST_STAGING_WRITE)
        download_await_end(machine);
}

void download_block(Dgus2 *machine, uint64_t address, uint32_t vp, const Buffer *content, Time pause)
{
    Download *download = &machine->download;
    check_slot(machine, address, content);
    check_refresh(machine, (int)(address / BLOCK_SIZE));
    download->last_block = (int)(address / BLOCK_SIZE);
    if (download->staged_vp == NONE)
        download->staged_vp = vp_in_use_among(&machine->dgus, vp, content->size);
    timer_start(&download->pause, pause > 0 ? panel_now(panel_of(machine)) + pause : NEVER);
    apply_stops(machine);
}

static void end_pause(void *context)
{
    apply_stops(context);
}

void download_init(Dgus2 *machine)
{
    Scheduler *scheduler = &panel_of(machine)->scheduler;
    scheduler_add(scheduler, &machine->download.pause, "download pause", end_pause, machine);
    scheduler_add(scheduler, &machine->download.aftermath, "download aftermath", end_download, machine);
}

void download_power_on(Dgus2 *machine)
{
    machine->download.last_block = machine->download.staged_vp = NONE;
}

void download_sync(Dgus2 *machine, Archive *archive)
{
    archive_enter(archive, "download");
    archive_int(archive, "last block", &machine->download.last_block, NONE, UINT16_MAX);
    archive_int(archive, "staged vp", &machine->download.staged_vp, NONE, UINT16_MAX);
    archive_leave(archive);
}
