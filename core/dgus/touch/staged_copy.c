// Touch control 0x08: copies or sends a run of variables on the press, while it is held, and on the release.
#include "core/dgus/dgus.h"
#include "core/dgus/touch/kinds.h"
#include "core/dgus/touch/result.h"
#include "core/oscore/oscore.h"

typedef enum Moment { ON_PRESS, WHILE_HELD, ON_RELEASE, MOMENTS } Moment;
typedef enum Action { DO_NOTHING, COPY, SEND, COPY_TO_REGISTERS } Action;

typedef struct Stage {
    uint8_t action;
    uint16_t source, target;
    size_t bytes, words;
} Stage;

static Stage decode(const TouchControl *control, Moment moment)
{
    const uint8_t *fields = control->record + 0x10 + 8 * (size_t)moment;
    return (Stage){fields[1], be16(fields + 2), be16(fields + 4), fields[7], (fields[7] + 1U) / 2};
}

// The first stage that copies; one of no words if none does.
static Stage first_copy(const TouchControl *control)
{
    for (Moment moment = ON_PRESS; moment < MOMENTS; moment++)
        if (decode(control, moment).action == COPY)
            return decode(control, moment);
    return (Stage){0};
}

static void describe(const TouchControl *control, TouchFacts *facts)
{
    facts->vp = first_copy(control).target;
    facts->words = (uint32_t)first_copy(control).words;
}

// The design tool marks every one of these as uploading, so it is no mistake if uploads are off.
static void copy(Dgus *dgus, const TouchControl *control, const Stage *stage)
{
    uint8_t bytes[UINT8_MAX + 1];
    vram_read(&dgus->ram, stage->source, bytes, 2 * stage->words);
    touch_deliver(dgus, dgus->touch.auto_upload ? control : NULL, stage->target, bytes, stage->words);
}

static void copy_to_registers(Dgus *dgus, const Stage *stage)
{
    uint8_t bytes[UINT8_MAX];
    vram_read(&dgus->ram, stage->source, bytes, stage->bytes);
    oscore_write_registers(dgus->os_core, stage->target, bytes, stage->bytes);
}

static void run(Dgus *dgus, const TouchControl *control, Moment moment)
{
    Stage stage = decode(control, moment);
    if (stage.action == DO_NOTHING || stage.bytes == 0)
        return;
    if (stage.action == COPY)
        copy(dgus, control, &stage);
    else if (stage.action == SEND)
        touch_send_ram(dgus, panel_main_uart(dgus->panel), stage.source, stage.bytes);
    else if (stage.action == COPY_TO_REGISTERS && dgus->os_core)
        copy_to_registers(dgus, &stage);
    else
        diagnose(dgus->panel, DIAGNOSTIC_NOT_EMULATED,
                 "the %s on page %d has a stage of mode 0x%02X, whose effect is not known; it does nothing",
                 control->kind->name, control->page, stage.action);
}

static void run_and_wait(Dgus *dgus, Gesture *gesture, Moment moment)
{
    gesture->next_at = panel_now(dgus->panel) + dgus->touch.report_interval;
    run(dgus, gesture->control, moment);
}

static void press(Dgus *dgus, Gesture *gesture)
{
    run_and_wait(dgus, gesture, ON_PRESS);
}

static void hold(Dgus *dgus, Gesture *gesture)
{
    if (panel_now(dgus->panel) >= gesture->next_at)
        run_and_wait(dgus, gesture, WHILE_HELD);
}

static void release(Dgus *dgus, Gesture *gesture)
{
    run(dgus, gesture->control, ON_RELEASE);
}

static bool aim(const Dgus *dgus, const TouchControl *control, int value, Point *at)
{
    (void)at;
    return vram_word(&dgus->ram, first_copy(control).source) == (uint16_t)value;
}

const TouchKind staged_copy_touch = {
    .code = 0x08,
    .name = "press, hold and release data",
    .models = MODELS_DGUS2 | MODEL_DGUS1,
    .describe = describe,
    .press = press,
    .hold = hold,
    .release = release,
    .always_releases = true,
    .aim = aim,
};
