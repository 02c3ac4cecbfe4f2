// Copying a DGUS I card to the flash, and working out from it what the panel is like.
#include "core/dgus1/configuration.h"
#include "core/screen/size.h"
#include "core/storage/card_checks.h"

enum { ERASE_FLASH = 0x5A };

typedef struct ShapeVote {
    Size size;
    int balance; // above 0 if more touch areas fit only this shape than only its transpose
} ShapeVote;

static void vote(void *context, const uint8_t record[TOUCH_RECORD_SIZE], size_t size)
{
    (void)size;
    ShapeVote *shape = context;
    Point far = field_point(record + 0x06);
    shape->balance += (far.x <= shape->size.width && far.y <= shape->size.height) -
                      (far.x <= shape->size.height && far.y <= shape->size.width);
}

// The pictures of a turned panel may be stored upright or sideways. Its touch areas are always upright.
static Size upright_size(Panel *panel, Size pictures)
{
    ShapeVote shape = {pictures, 0};
    Source touches = storage_library(panel, TOUCH_LIBRARY);
    touch_file_read(&touches, vote, &shape, NULL);
    bool is_upright = shape.balance > 0 || (shape.balance == 0 && size_is_portrait(pictures));
    return is_upright ? pictures : size_transposed(pictures);
}

static void read_settings(Dgus1 *machine)
{
    Panel *panel = machine->dgus.panel;
    ConfigTxt file = card_read_config(panel);
    machine->on_card = configuration_of_file(&file);
    if (panel->card.count > 0 && !card_find_named(&panel->card, FILES_OF(FILE_TEXT), "CONFIG.TXT"))
        diagnose(panel, DIAGNOSTIC_CFG_MISSING,
                 "the card has no CONFIG.TXT, so the panel keeps its settings; assumed: 115200 baud, header 5A A5, no "
                 "CRC, no automatic upload, file 22 not loaded, 64 controls a page");
    if (config_register(&file, R_ERASE, 0) == ERASE_FLASH)
        diagnose(panel, DIAGNOSTIC_NOT_EMULATED,
                 "RB=5A in CONFIG.TXT erases the flash before the card is copied; a state folder keeps what it holds, "
                 "so empty that instead");
    if (file.keywords & CONFIG_TP_CORRECT)
        diagnose(panel, DIAGNOSTIC_NOT_EMULATED,
                 "TP_CORRECT in CONFIG.TXT starts touch calibration, which is not shown; it counts as done at once");
}

bool dgus1_load_card(Dgus1 *machine, Error *error)
{
    Panel *panel = machine->dgus.panel;
    storage_place_libraries(panel, FILES_OF(FILE_BINARY) | FILES_OF(FILE_ICO), LIBRARY_COUNT);
    storage_place_pictures(panel);
    read_settings(machine);
    panel->gallery.format = &raw_ico_format;
    panel->gallery.sideways_turns = 1;
    Size size = size_of_pictures(panel);
    if (machine->on_card.r[R_MODE] & MODE_TURN_90)
        size = upright_size(panel, size);
    return size_settle(panel, size, panel_is(panel, MODEL_MINI) ? (Size){480, 272} : (Size){800, 480}, error);
}
