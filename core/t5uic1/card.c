// Copying a T5UIC1 card to the flash, reading its CFG, and finding its mistakes.
#include "assets/base/text.h"
#include "assets/dgus/cfg.h"
#include "assets/pictures/jpeg_frame.h"
#include "core/screen/size.h"
#include "core/storage/card_checks.h"
#include "core/t5uic1/machine.h"

enum { MODE_AT = 0x04, GLASS_AT = 0x05, DIVISOR_AT = 0x08, CFG_SIZE = 0x10 };
enum { MODE_FAST = 0x80, MODE_DARK = 0x40, MODE_CRC = 0x20, MODE_DIRECTION = 0x03 };

// By byte 0x05 of the CFG.
static const Size glasses[] = {{480, 272}, {240, 320}, {320, 240}, {240, 320}, {320, 480},
                               {240, 320}, {320, 480}, {240, 320}, {240, 320}};

static uint64_t library_address(int library)
{
    return (uint64_t)library * PICTURE_SLOT_SIZE;
}

static bool is_a_glass(Size size)
{
    for (size_t i = 0; i < COUNT_OF(glasses); i++)
        if (size_equal(size, glasses[i]))
            return true;
    return false;
}

// Marlin's own card has both for slot 3, and needs the icons.
static CardFile *file_for_slot(Card *card, int slot)
{
    CardFile *icons = card_find(card, FILES_OF(FILE_ICO), slot);
    CardFile *picture = card_find(card, FILES_OF(FILE_JPEG), slot);
    return icons && !(picture && picture->preferred) ? icons : picture;
}

static bool place_files(Panel *panel, Error *error)
{
    Flash *flash = &panel->storage.regions[REGION_LIBRARIES];
    panel->storage.library_address = library_address;
    for (int slot = 0; slot <= FONT_LIBRARY; slot++) {
        CardFile *file = slot == FONT_LIBRARY ? card_find(&panel->card, FILES_OF(FILE_BINARY), 0)
                                              : file_for_slot(&panel->card, slot);
        if (file && !flash_place(flash, library_address(slot), file))
            return FAIL_NO_MEMORY(error);
    }
    panel->gallery.format = &jpeg_ico_format;
    panel->gallery.picture_slots = PICTURE_SLOTS;
    check_slot_overlap(panel, library_address(PICTURE_SLOTS));
    return true;
}

static Configuration read_cfg(Panel *panel, CardFile *file)
{
    uint8_t bytes[CFG_SIZE] = {0};
    Source source = card_source(file);
    source_read(&source, 0, bytes, min_size(source.size, sizeof bytes));
    unsigned divisor = be16(bytes + DIVISOR_AT);
    if (bytes[GLASS_AT] >= COUNT_OF(glasses) || divisor == 0)
        diagnose(panel, DIAGNOSTIC_CFG_HARDWARE, "%s: %s", file->name,
                 divisor == 0 ? "the baud divisor at 0x08 is 0, so 115200 baud is assumed; that has 00 44"
                              : "byte 0x05 names no known glass, so 480x272 is assumed; that has 00");
    return (Configuration){
        .is_fast = bytes[MODE_AT] & MODE_FAST,
        .starts_dark = bytes[MODE_AT] & MODE_DARK,
        .crc = bytes[MODE_AT] & MODE_CRC,
        .direction = bytes[MODE_AT] & MODE_DIRECTION,
        .baud = divisor ? T5_BAUD_CLOCK / divisor : UART_USUAL_BAUD,
        .glass = glasses[bytes[GLASS_AT] < COUNT_OF(glasses) ? bytes[GLASS_AT] : 0],
    };
}

// A card without a CFG is most likely for a printer, whose panel stands upright. A blank panel has not been turned.
static Configuration assumed_configuration(Panel *panel)
{
    Size pictured = size_of_pictures(panel);
    Size glass = is_a_glass(pictured) ? pictured : is_a_glass(panel->given_size) ? panel->given_size : glasses[0];
    bool is_printer = panel->card.count > 0 && size_equal(glass, glasses[0]);
    if (panel->card.count > 0)
        diagnose(panel, DIAGNOSTIC_CFG_MISSING,
                 "the card has no T5UIC1.CFG, so the panel keeps its settings; assumed: 115200 baud, no CRC, direction "
                 "%d",
                 is_printer);
    return (Configuration){.is_fast = true, .direction = is_printer, .baud = UART_USUAL_BAUD, .glass = glass};
}

static Size turned(Size size, int direction)
{
    return direction % 2 ? size_transposed(size) : size;
}

bool t5uic1_load_card(T5uic1 *machine, Error *error)
{
    Panel *panel = machine->drawn.panel;
    Configuration *configuration = &machine->configuration;
    if (!place_files(panel, error))
        return false;
    CardFile *cfg = card_find_magic(&panel->card, FILES_OF(FILE_CFG), "T5C1");
    *configuration = cfg ? read_cfg(panel, cfg) : assumed_configuration(panel);
    Size upright = turned(configuration->glass, configuration->direction);
    if (!size_settle(panel, upright, upright, error))
        return false;
    // A size given the other way up names the direction to start in, not another glass.
    Size size = surface_size(&panel->screen.surface);
    if (size_equal(size, size_transposed(upright)))
        configuration->direction ^= 1;
    configuration->glass = turned(size, configuration->direction);
    machine->direction = configuration->direction;
    return true;
}

static void check_picture(T5uic1 *machine, int slot)
{
    Panel *panel = machine->drawn.panel;
    const char *name = gallery_picture_name(panel, slot);
    Source file = storage_library(panel, slot);
    Error error;
    if (!jpeg_is_baseline(&file, &error))
        diagnose(panel, DIAGNOSTIC_PICTURE_UNFIT, "%s cannot be shown by a real panel: %s", name, error.message);
    if (!jpeg_has_usual_sampling(&file, &error))
        diagnose(panel, DIAGNOSTIC_PICTURE_UNUSUAL, "%s may not be shown by a real panel: %s", name, error.message);
    if (file.size > PICTURE_SLOT_SIZE)
        diagnose(panel, DIAGNOSTIC_PICTURE_UNFIT, "%s has %zu bytes, and a slot holds %d; save it at a lower quality",
                 name, file.size, PICTURE_SLOT_SIZE);
    drawn_check_picture_size(panel, slot, machine->configuration.glass);
}

static void check_use_of(Panel *panel, const CardFile *file)
{
    bool takes_slot = file->id != CARD_NO_ID && (file->type == FILE_JPEG || file->type == FILE_ICO);
    const CardFile *chosen = takes_slot ? file_for_slot(&panel->card, file->id) : file;
    if (chosen != file)
        diagnose(panel, DIAGNOSTIC_SLOT_OVERLAP,
                 "%s and %s both claim slot %d, and %s is used; remove one, or choose with the setting prefer=FILE",
                 chosen->name, file->name, file->id, chosen->name);
    else if (file->type == FILE_JPEG && file->id >= PICTURE_SLOTS)
        diagnose(panel, DIAGNOSTIC_SLOT_OVERLAP, "%s is skipped, since the last slot is %d; give it a lower number",
                 file->name, PICTURE_SLOTS - 1);
    else if (file->id != CARD_NO_ID && (file->type == FILE_BMP || file->type == FILE_ICL))
        diagnose(panel, DIAGNOSTIC_PICTURE_UNUSUAL, "%s is skipped, since a T5UIC1 takes only JPG and ICO pictures",
                 file->name);
    else if (file->type == FILE_BINARY && file->id == 0 && file->size > FONT_FLASH_SIZE)
        diagnose(panel, DIAGNOSTIC_WRONG_FAMILY,
                 "%s is larger than the font flash of %d KB, so it is not a T5UIC1's font; use 0T5UIC1.HZK", file->name,
                 FONT_FLASH_SIZE >> 10);
    else if (file->type == FILE_BINARY && text_starts_nocase(file->name, "T5UIC1"))
        diagnose(panel, DIAGNOSTIC_KERNEL_IN_SET, "%s is not run; the emulator has the commands of kernel 2.3",
                 file->name);
}

void t5uic1_check(Panel *panel)
{
    for (size_t i = 0; i < panel->card.count; i++)
        check_use_of(panel, &panel->card.files[i]);
    for (int slot = 0; slot < PICTURE_SLOTS; slot++)
        if (gallery_has_picture(panel, slot))
            check_picture(panel->machine, slot);
    check_images(panel);
}
