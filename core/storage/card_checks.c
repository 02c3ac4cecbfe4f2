#include "core/storage/card_checks.h"

#include "assets/dgus/header.h"
#include "core/panel.h"

static const FileTypes library_types = FILES_OF(FILE_BINARY) | FILES_OF(FILE_ICL) | FILES_OF(FILE_ICO);

static CardFile *find_config(Panel *panel)
{
    return card_find_named(&panel->card, FILES_OF(FILE_TEXT), "CONFIG.TXT");
}

static void report_config_line(void *context, const char *message)
{
    Panel *panel = context;
    diagnose(panel, DIAGNOSTIC_CONFIG_LINE, "%s: %s; it is skipped", find_config(panel)->name, message);
}

ConfigTxt card_read_config(Panel *panel)
{
    Source file = card_source(find_config(panel));
    return config_txt_read(&file, report_config_line, panel);
}

static uint64_t start_of(const Panel *panel, const CardFile *file)
{
    return panel->storage.library_address(file->id);
}

static bool is_placed(const Panel *panel, const CardFile *file)
{
    return file->id != CARD_NO_ID &&
           flash_placed_at(&panel->storage.regions[REGION_LIBRARIES], start_of(panel, file)) == file;
}

// The slot that holds the byte before `end`.
static int last_slot(const Panel *panel, int first, uint64_t end)
{
    while (panel->storage.library_address(first + 1) < end)
        first++;
    return first;
}

static void check_room_after(Panel *panel, const CardFile *file, uint64_t end_address)
{
    uint64_t end = start_of(panel, file) + file->size;
    int last = last_slot(panel, file->id, end);
    const CardFile *files_end = panel->card.files + panel->card.count;
    for (const CardFile *next = file + 1; next < files_end && next->id <= last; next++)
        if (next->size > 0 && is_placed(panel, next))
            diagnose(panel, DIAGNOSTIC_SLOT_OVERLAP,
                     "%s needs slots %d-%d but %s starts in %d; renumber %s to %d or above", file->name, file->id, last,
                     next->name, next->id, next->name, last + 1);
    if (end > end_address)
        diagnose(panel, DIAGNOSTIC_SLOT_OVERLAP,
                 "%s needs slots %d-%d but the usual flash of this panel ends with slot %d; give it a lower number, or "
                 "make it smaller",
                 file->name, file->id, last, last_slot(panel, 0, end_address));
}

void check_slot_overlap(Panel *panel, uint64_t end_address)
{
    for (size_t i = 0; i < panel->card.count; i++) {
        const CardFile *file = &panel->card.files[i];
        if (file->id == CARD_NO_ID || file->size == 0)
            continue;
        if (start_of(panel, file) >= end_address && library_types & FILES_OF(file->type))
            diagnose(panel, DIAGNOSTIC_SLOT_OVERLAP,
                     "%s starts in slot %d but the usual flash of this panel ends with slot %d; give it a lower number",
                     file->name, file->id, last_slot(panel, 0, end_address));
        else if (is_placed(panel, file))
            check_room_after(panel, file, end_address);
    }
}

// The gallery names whatever it cannot decode.
static void decode_all(Panel *panel, int library)
{
    for (int id = gallery_next(panel, library, 0); id >= 0; id = gallery_next(panel, library, id + 1))
        gallery_image(panel, library, id);
}

static void check_crc(Panel *panel, CardFile *file)
{
    Source content = card_source(file);
    DgusFileKind kind = dgus_header_kind(&content);
    Error error;
    if (kind == DGUS_FILE_NONE)
        return;
    if (!dgus_header_check(&content, kind, &error))
        diagnose(panel, DIAGNOSTIC_FILE_DAMAGED, "%s: %s", file->name, error.message);
    else if (!dgus_header_crc_matches(&content))
        diagnose(panel, DIAGNOSTIC_FILE_CRC,
                 "%s does not match the CRC in its header, so it has changed since it was generated and a real panel "
                 "may skip it; generate or copy it again",
                 file->name);
}

void check_images(Panel *panel)
{
    decode_all(panel, PICTURE_FILES);
    for (size_t i = 0; i < panel->card.count; i++) {
        CardFile *file = &panel->card.files[i];
        if (!is_placed(panel, file))
            continue;
        check_crc(panel, file);
        if (panel->gallery.format && (file->type == FILE_ICL || file->type == FILE_ICO))
            decode_all(panel, file->id);
    }
}
