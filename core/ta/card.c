// Copying a TA card to the flash, and working out from it how the panel is set up.
#include "assets/dgus/touch_file.h"
#include "core/screen/size.h"
#include "core/screen/t5l_pages.h"
#include "core/storage/card_checks.h"
#include "core/ta/machine.h"

enum { SMALL_LIBRARY_SIZE = 0x20000, LARGE_LIBRARY_SIZE = 0x100000 };

static const Size usual_size = {800, 480};

static uint64_t library_address(int library)
{
    int small = min_int(library, FIRST_LARGE_LIBRARY);
    return (uint64_t)small * SMALL_LIBRARY_SIZE + (uint64_t)(library - small) * LARGE_LIBRARY_SIZE;
}

size_t ta_library_size(const Ta *ta, int library)
{
    const Storage *storage = &ta->drawn.panel->storage;
    return (size_t)(storage->library_address(library + 1) - storage->library_address(library));
}

void ta_read_library(Ta *ta, int library, size_t offset, uint8_t *bytes, size_t size)
{
    Panel *panel = ta->drawn.panel;
    storage_read(panel, REGION_LIBRARIES, panel->storage.library_address(library) + offset, bytes, size);
}

// The vendor's tool gives the touch file this name, with no number, and installs it over the serial line.
static bool place_unnumbered_touch_file(Panel *panel)
{
    CardFile *file = card_find_named(&panel->card, FILES_OF(FILE_BINARY), "HMIConfig");
    return file && !card_find(&panel->card, FILES_OF(FILE_BINARY), BUTTONS_LIBRARY) &&
           flash_place(&panel->storage.regions[REGION_LIBRARIES], library_address(BUTTONS_LIBRARY), file);
}

static TaSettings read_config(Panel *panel, bool has_tool_touch_file)
{
    ConfigTxt config = card_read_config(panel);
    TaSettings settings = ta_factory_settings();
    settings.baud_code = config_register(&config, 1, settings.baud_code);
    settings.para1 = config_register(&config, 2, has_tool_touch_file ? PARA1_TOUCH_FILE : settings.para1);
    settings.para2 = config_register(&config, 3, settings.para2);
    settings.baud_divisor[0] = config_register(&config, 5, 0);
    settings.lit_level = config_register(&config, 6, settings.lit_level);
    settings.dim_level = config_register(&config, 7, settings.dim_level);
    settings.lit_time = config_register(&config, 8, settings.lit_time);
    settings.baud_divisor[1] = config_register(&config, 9, 0);
    if (has_tool_touch_file)
        diagnose(panel, DIAGNOSTIC_ASSUMED,
                 "HMIConfig.bin is taken to be library 0x1E, the touch file, with Para1 0x%02X", settings.para1);
    if (ta_settings_baud(&settings) == 0) {
        diagnose(panel, DIAGNOSTIC_CONFIG_LINE,
                 "CONFIG.TXT: R1=%02X selects no baud rate, so 115200 is used; give 00 to 10, or 11 with R5 and R9",
                 settings.baud_code);
        settings.baud_code = USUAL_BAUD_CODE;
    }
    return settings;
}

static bool load_ta_card(Ta *ta, Error *error)
{
    Panel *panel = ta->drawn.panel;
    panel->storage.library_address = library_address;
    panel->gallery.format = &raw_ico_format;
    storage_place_libraries(panel, FILES_OF(FILE_BINARY) | FILES_OF(FILE_ICO), LIBRARIES);
    storage_place_pictures(panel);
    check_slot_overlap(panel, library_address(LIBRARIES));
    ta->card_settings = read_config(panel, place_unnumbered_touch_file(panel));
    Size size = size_of_pictures(panel);
    bool is_turned = ta->card_settings.para1 & PARA1_TURNED;
    return size_settle(panel, is_turned && !size_is_portrait(size) ? size_transposed(size) : size,
                       is_turned ? size_transposed(usual_size) : usual_size, error);
}

static TaSettings settings_of_cfg(const Cfg *cfg)
{
    TaSettings settings = ta_factory_settings();
    settings.t5l_mode = cfg->mode;
    settings.t5l_baud = cfg->baud;
    settings.boot_level = cfg->brightness;
    settings.touch_interval = MILLISECONDS(max_int(cfg->touch_report_ms, 1));
    settings.hides_presses = cfg->mode & T5L_NO_PRESSES;
    settings.para1 = (cfg->mode & T5L_TOUCH_FILE ? PARA1_TOUCH_FILE : 0) |
                     (cfg->mode & T5L_NO_REPEATS ? PARA1_NO_REPEATS : 0) |
                     (settings.hides_presses ? 0 : PARA1_REPORTS_PRESS);
    settings.para2 ^= (cfg->mode & T5L_CRC ? PARA2_NO_SUM : 0) | (cfg->mode & T5L_RESTORES ? PARA2_KEEPS_BACKDROP : 0);
    return settings;
}

static bool load_t5l_card(Ta *ta, Error *error)
{
    Panel *panel = ta->drawn.panel;
    storage_place_libraries(panel, FILES_OF(FILE_BINARY) | FILES_OF(FILE_ICL), T5L_LIBRARIES);
    check_slot_overlap(panel, slot_address(T5L_LIBRARIES));
    CardFile *file = card_find_magic(&panel->card, FILES_OF(FILE_CFG), "T5LC");
    Source source = card_source(file);
    Cfg cfg = cfg_read_t5l(&source);
    if (!file)
        cfg.mode = storage_library(panel, TOUCH_LIBRARY).size > 0 ? T5L_TOUCH_FILE : 0;
    if (!file && panel->card.count > 0)
        diagnose(
            panel, DIAGNOSTIC_CFG_MISSING,
            "the card has no CFG, so the panel keeps its settings; assumed: 115200 baud, no CRC, touches sent as %s",
            cfg.mode ? "the codes of file 13" : "coordinates");
    ta->card_settings = settings_of_cfg(&cfg);
    return t5l_find_pages(panel, &cfg, file != NULL, error);
}

bool ta_load_card(Ta *ta, Error *error)
{
    return ta_is_t5l(ta) ? load_t5l_card(ta, error) : load_ta_card(ta, error);
}
