// The public functions for pins and CAN.
#include "core/oscore/board.h"

static OsCore *require(Panel *panel, Models models, const char *what)
{
    if (panel_is(panel, models))
        return dgus_of(panel)->os_core;
    error_set(&panel->error, "a %s panel has no %s", panel->model->name, what);
    return NULL;
}

static OsCore *require_pin(Panel *panel, int port, int bit)
{
    OsCore *core = require(panel, MODELS_DGUS2, "pins that a program can use");
    if (!core || (port >= 0 && port < PIN_PORTS && bit >= 0 && bit < (port == PIN_PORTS - 1 ? PINS_OF_LAST_PORT : 8)))
        return core;
    error_set(&panel->error, "there is no pin P%d.%d; the pins are P0.0 to P2.7 and P3.0 to P3.3", port, bit);
    return NULL;
}

bool dwinemu_set_pin(Dwinemu *panel, int port, int bit, int level)
{
    OsCore *core = require_pin(panel, port, bit);
    if (!core)
        return false;
    if (level < -1 || level > 1)
        return FAIL(&panel->error, "a pin is driven to 0 or 1, or let go with -1; %d is none of these", level);
    pins_drive(&core->pins, port, bit, level);
    board_changed(core);
    return true;
}

int dwinemu_pin(Dwinemu *panel, int port, int bit)
{
    const OsCore *core = require_pin(panel, port, bit);
    return core ? pins_levels(&core->pins, port) >> bit & 1 : -1;
}

static bool check_frame(const DwinemuCanFrame *frame, Error *error)
{
    int id_bits = frame->extended ? 29 : 11;
    if (frame->id >> id_bits)
        return FAIL(error, "the CAN identifier 0x%X does not fit in %d bits", (unsigned)frame->id, id_bits);
    return frame->length <= sizeof frame->data || FAIL(error, "a CAN frame has at most 8 bytes, not %u", frame->length);
}

bool dwinemu_feed_can(Dwinemu *panel, const DwinemuCanFrame *frame)
{
    OsCore *core = require(panel, MODEL_T5L, "CAN controller");
    if (!core || !check_frame(frame, &panel->error))
        return false;
    if (!can_queue_add(&core->can_in, frame))
        return FAIL(&panel->error, "%d CAN frames are already waiting for the bus", CAN_QUEUE_FRAMES);
    board_changed(core);
    return true;
}

bool dwinemu_take_can(Dwinemu *panel, DwinemuCanFrame *frame)
{
    OsCore *core = require(panel, MODEL_T5L, "CAN controller");
    return core && can_queue_take(&core->can_out, frame);
}
