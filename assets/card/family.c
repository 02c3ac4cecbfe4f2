#include "assets/card/family.h"

#include "assets/dgus/display_file.h"
#include "assets/dgus/touch_file.h"

enum { INITIAL_RAM_LIBRARY = 22 };

static CardFile *binary(Card *card, int id)
{
    return card_find(card, FILES_OF(FILE_BINARY), id);
}

static bool has_cfg(Card *card, const char *magic)
{
    return card_find_magic(card, FILES_OF(FILE_CFG), magic) != NULL;
}

static bool has_dgus_files(Card *card)
{
    Source touch = card_source(binary(card, TOUCH_LIBRARY));
    return binary(card, DISPLAY_LIBRARY) || binary(card, INITIAL_RAM_LIBRARY) || touch_file_has_functions(&touch);
}

static bool has_jpeg_icons(Card *card)
{
    for (size_t i = 0; i < card->count; i++) {
        Source file = card_source(&card->files[i]);
        uint8_t first_icon[2];
        if (card->files[i].type == FILE_ICO && source_read(&file, 0x1000, first_icon, sizeof first_icon) &&
            be16(first_icon) == 0xFFD8)
            return true;
    }
    return false;
}

static const char *by_cfg(Card *card)
{
    if (has_cfg(card, "T5C1"))
        return "t5uic1";
    if (has_cfg(card, "T5LC"))
        return has_dgus_files(card) ? "t5l" : "t5l-ta";
    return has_cfg(card, "T5D") ? "t5" : NULL;
}

const char *card_panel_name(Card *card)
{
    const char *name = by_cfg(card);
    if (name)
        return name;
    if (card_has(card, FILES_OF(FILE_ICL)))
        return "t5l";
    if (binary(card, DISPLAY_LIBRARY)) {
        Source display = card_source(binary(card, DISPLAY_LIBRARY));
        bool has_config = card_find_named(card, FILES_OF(FILE_TEXT), "CONFIG.TXT") != NULL;
        return has_config && display_file_layout(&display) == DISPLAY_FIXED ? "dgus1" : "t5";
    }
    if (card_find_named(card, FILES_OF(FILE_BINARY), "0T5UIC1") || has_jpeg_icons(card))
        return "t5uic1";
    if (card_has(card, FILES_OF(FILE_BMP)))
        return "ta";
    return card_find_named(card, FILES_OF(FILE_BINARY), "T5L") ? "t5l" : NULL;
}
