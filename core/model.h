// The kinds of panel, and what each family of them must provide.
#pragma once

#include <jansson.h>

#include "assets/card/card.h"
#include "core/scheduler.h"
#include "core/settings.h"
#include "render/canvas.h"

typedef struct Dwinemu Panel;

// Table rows name the models that have them with a set of these.
typedef unsigned Models;
enum {
    MODEL_T5L = 1 << 0,
    MODEL_T5 = 1 << 1,
    MODEL_DGUS1 = 1 << 2,
    MODEL_MINI = 1 << 3,
    MODEL_TA = 1 << 4,
    MODEL_T5L_TA = 1 << 5,
    MODEL_T5UIC1 = 1 << 6,
    MODELS_DGUS2 = MODEL_T5L | MODEL_T5,
    MODELS_DGUS1 = MODEL_DGUS1 | MODEL_MINI,
    MODELS_DGUS = MODELS_DGUS2 | MODELS_DGUS1,
};

// One row of a family's command tables, as the docs list it.
typedef void CoverageVisitor(void *context, const char *table, const char *code, const char *name, Models models);

// A family keeps its state in `panel->machine`. From `present` on, a function may be NULL if it has nothing to do.
typedef struct Family {
    // Places the card in flash, sizes the screen and registers timers. `destroy` is called even if this fails.
    bool (*create)(Panel *panel, Error *error);
    void (*destroy)(Panel *panel);
    // Starts from the flash. Timers are already stopped.
    void (*power_on)(Panel *panel);
    // Saves or loads all its state but timers; when loading, it has just been powered on.
    void (*sync)(Panel *panel, Archive *archive);
    int (*page)(const Panel *panel);
    // The page is known to have a picture.
    void (*show_page)(Panel *panel, int page);
    void (*list_coverage)(CoverageVisitor *visit, void *context);

    // Bring the screen's pixels, or its strings, up to date.
    void (*present)(Panel *panel);
    void (*present_texts)(Panel *panel);
    // Draws a page that need not be the current one. Without this, a page is its picture.
    void (*preview)(Panel *panel, int page, Canvas *canvas);
    // When the screen will show all input so far.
    Time (*settled_at)(const Panel *panel);
    // True while commands wait to be run, so that `settled_at` will move on when it is reached.
    bool (*is_busy)(const Panel *panel);
    void (*setting_changed)(Panel *panel, Setting setting);

    // The finger is on the screen.
    void (*touch)(Panel *panel, bool down, Point at);
    bool (*key)(Panel *panel, int code, Error *error);
    // `spot` arrives with the usual hold, and for DWINEMU_AT_POINT with the point.
    bool (*locate)(Panel *panel, DwinemuTarget target, DwinemuSpot *spot, Error *error);

    // Variable RAM, as bytes from a word address.
    bool (*read)(Panel *panel, uint32_t vp, uint8_t *bytes, size_t size, Error *error);
    bool (*write)(Panel *panel, uint32_t vp, const uint8_t *bytes, size_t size, Error *error);
    // The Encoding of text stored there.
    int (*encoding_at)(Panel *panel, uint32_t vp);
    // `old` is of the same model.
    void (*inherit)(Panel *panel, Panel *old);

    // Add fields to the JSON objects for "status" and "project".
    void (*describe_status)(Panel *panel, json_t *status);
    void (*describe_project)(Panel *panel, json_t *project);
    // Appends the controls of a page to an array.
    void (*describe_controls)(Panel *panel, int page, json_t *controls);
    void (*check)(Panel *panel);
} Family;

typedef struct Model {
    const char *name;
    Models id;
    const Family *family;
    bool is_16_bit;
    int main_uart;
    unsigned uarts; // bit n for UART n
} Model;

// NULL past the last.
const Model *model_at(size_t index);

// Takes a model's name or a part number. A part number also gives the size of the glass, and may leave the model to the
// card.
const Model *model_named(const char *name, Card *card, Size *glass, Error *error);

// The model that a card was made for.
const Model *model_of_card(Card *card, Error *error);
