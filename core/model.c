#include "core/model.h"

#include <string.h>

#include "assets/base/text.h"
#include "assets/card/family.h"
#include "core/dgus1/dgus1.h"
#include "core/dgus2/dgus2.h"
#include "core/t5uic1/t5uic1.h"
#include "core/ta/ta.h"

#define UARTS(first, last) ((2U << (last)) - (1U << (first)))

static const Model models[] = {
    {"t5l", MODEL_T5L, &dgus2_family, .main_uart = 2, .uarts = UARTS(2, 5)},
    {"t5", MODEL_T5, &dgus2_family, .is_16_bit = true, .main_uart = 2, .uarts = UARTS(2, 7)},
    {"dgus1", MODEL_DGUS1, &dgus1_family, .is_16_bit = true, .main_uart = 1, .uarts = UARTS(1, 2)},
    {"mini", MODEL_MINI, &dgus1_family, .is_16_bit = true, .main_uart = 1, .uarts = UARTS(1, 1)},
    {"ta", MODEL_TA, &ta_family, .is_16_bit = true, .main_uart = 1, .uarts = UARTS(1, 1)},
    {"t5l-ta", MODEL_T5L_TA, &ta_family, .main_uart = 2, .uarts = UARTS(2, 2)},
    {"t5uic1", MODEL_T5UIC1, &t5uic1_family, .is_16_bit = true, .main_uart = 1, .uarts = UARTS(1, 2)},
};

const Model *model_at(size_t index)
{
    return index < COUNT_OF(models) ? &models[index] : NULL;
}

static const Model *find(const char *name, Error *error)
{
    Buffer names = {0};
    for (size_t i = 0; i < COUNT_OF(models); i++)
        if (text_equal_nocase(name, models[i].name))
            return &models[i];
    for (size_t i = 0; i < COUNT_OF(models); i++)
        buffer_printf(&names, "%s, ", models[i].name);
    error_set(error, "there is no panel \"%s\"; the panels are %sor a part number such as DMG80480C070_03WTC", name,
              buffer_text(&names));
    buffer_free(&names);
    return NULL;
}

const Model *model_of_card(Card *card, Error *error)
{
    const char *name = card_panel_name(card);
    if (name)
        return find(name, error);
    error_set(error, "the card's files do not show which panel it is for; name the panel with --panel");
    return NULL;
}

// A part number is DM, a letter for the colour depth, five digits for the resolution, and a letter for the grade.
static bool parse_part_number(const char *name, Size *glass)
{
    static const struct {
        const char *code;
        Size size;
    } resolutions[] = {
        {"24240", {240, 240}},  {"32240", {320, 240}},  {"24320", {240, 320}},   {"36360", {360, 360}},
        {"48270", {480, 272}},  {"48320", {480, 320}},  {"32480", {320, 480}},   {"48480", {480, 480}},
        {"64360", {640, 360}},  {"64480", {640, 480}},  {"72720", {720, 720}},   {"80480", {800, 480}},
        {"48800", {480, 800}},  {"80600", {800, 600}},  {"85480", {854, 480}},   {"10600", {1024, 600}},
        {"10768", {1024, 768}}, {"12480", {1280, 480}}, {"12720", {1280, 720}},  {"12800", {1280, 800}},
        {"13768", {1366, 768}}, {"19480", {1920, 480}}, {"19108", {1920, 1080}},
    };
    if (!text_starts_nocase(name, "DMG") && !text_starts_nocase(name, "DMT"))
        return false;
    for (size_t i = 0; i < COUNT_OF(resolutions); i++) {
        if (text_starts_nocase(name + 3, resolutions[i].code)) {
            *glass = resolutions[i].size;
            return true;
        }
    }
    return false;
}

// The same board is sold with several kernels, so the card knows better than the part number.
static const char *usual_kernel(const char *part_number)
{
    if (text_starts_nocase(part_number, "DMG"))
        return "t5l";
    return text_starts_nocase(part_number + 8, "M") ? "mini" : "t5";
}

const Model *model_named(const char *name, Card *card, Size *glass, Error *error)
{
    if (!parse_part_number(name, glass))
        return find(name, error);
    const char *by_card = card_panel_name(card);
    bool is_mini = strcmp(usual_kernel(name), "mini") == 0 && by_card && strcmp(by_card, "dgus1") == 0;
    return find(by_card && !is_mini ? by_card : usual_kernel(name), error);
}
