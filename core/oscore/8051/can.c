// The CAN controller, on a bus where every frame is acknowledged and none collides.
#include "core/oscore/8051/chip.h"

enum { CR_ENABLE = 0x80, CR_RESET = 0x40, CR_CONFIGURE = 0x20, CR_DUAL_FILTER = 0x08, CR_SEND = 0x04 };
enum { IR_REMOTE = 0x80, IR_RECEIVED = 0x40, IR_SENT = 0x20, IR_OVERRUN = 0x10 };

// In ChipState.can.
enum { BRP_AT = 0, BTR0_AT = 1, BTR1_AT = 2, CODE_AT = 4, MASK_AT = 8, SEND_AT = 16, RECEIVE_AT = 32 };

// With the gap that follows a frame, but without data and stuffing.
enum { STANDARD_FRAME_BITS = 47, EXTENDED_FRAME_BITS = 67 };

static bool is_enabled(const Chip *chip)
{
    return (chip->state.ram[SFR_CAN_CR] & (CR_ENABLE | CR_RESET)) == CR_ENABLE;
}

static bool has_pins(const Chip *chip)
{
    return chip->state.ram[SFR_MUX_SEL] & MUX_CAN;
}

static Time end_of_frame(const Chip *chip, const DwinemuCanFrame *frame)
{
    const uint8_t *can = chip->state.can;
    uint64_t quanta = (can[BTR0_AT] & 0x0FU) + (can[BTR1_AT] >> 4) + (can[BTR1_AT] & 0x0FU) + 4;
    uint64_t bits =
        (frame->extended ? EXTENDED_FRAME_BITS : STANDARD_FRAME_BITS) + (frame->remote ? 0U : 8U * frame->length);
    return panel_now(chip->cpu.panel) + cpu_duration(&chip->cpu, bits * quanta * (2U * can[BRP_AT] + 1));
}

// A bit that is set in the mask does not matter. Each half of a dual filter sees the top 16 bits of the identifier.
static bool passes_filter(const Chip *chip, const DwinemuCanFrame *frame)
{
    uint8_t packed[CAN_FRAME_SIZE];
    can_pack(frame, packed);
    uint32_t id = be32(packed + CAN_ID_AT);
    uint32_t code = be32(chip->state.can + CODE_AT);
    uint32_t mask = be32(chip->state.can + MASK_AT);
    uint32_t compared = frame->extended ? 0xFFFFFFF8 : 0xFFE00000;
    if (!(chip->state.ram[SFR_CAN_CR] & CR_DUAL_FILTER))
        return ((id ^ code) & ~mask & compared) == 0;
    compared &= 0xFFFF0000;
    return ((id ^ code) & ~mask & compared) == 0 || ((id ^ code << 16) & ~mask << 16 & compared) == 0;
}

void can_listen(Chip *chip)
{
    DwinemuCanFrame frame;
    if (chip->can.was_enabled && !timer_is_running(&chip->can.arrival) &&
        can_queue_peek(&chip->cpu.core->can_in, &frame))
        timer_start(&chip->can.arrival, end_of_frame(chip, &frame));
}

static void receive(Chip *chip, const DwinemuCanFrame *frame)
{
    uint8_t *flags = &chip->state.ram[SFR_CAN_IR];
    if (*flags & IR_RECEIVED) {
        *flags |= IR_OVERRUN;
        diagnose(chip->cpu.panel, DIAGNOSTIC_PROGRAM_OVERRUN,
                 "a CAN frame is lost, since the program has not yet cleared bit 6 of CAN_IR after the last");
        return;
    }
    can_pack(frame, chip->state.can + RECEIVE_AT);
    *flags |= frame->remote ? IR_RECEIVED | IR_REMOTE : IR_RECEIVED;
}

static void arrive(void *context)
{
    Chip *chip = context;
    DwinemuCanFrame frame;
    if (!can_queue_take(&chip->cpu.core->can_in, &frame))
        return;
    if (is_enabled(chip) && has_pins(chip) && passes_filter(chip, &frame))
        receive(chip, &frame);
    can_listen(chip);
    board_wake(chip->cpu.core);
}

static void depart(void *context)
{
    Chip *chip = context;
    DwinemuCanFrame frame = can_unpack(chip->state.can + SEND_AT);
    if (has_pins(chip) && !can_queue_add(&chip->cpu.core->can_out, &frame))
        diagnose(chip->cpu.panel, DIAGNOSTIC_PROGRAM_OVERRUN,
                 "%d CAN frames that the program sent have not been taken, so further ones are dropped",
                 CAN_QUEUE_FRAMES);
    chip->state.ram[SFR_CAN_CR] &= (uint8_t)~CR_SEND;
    chip->state.ram[SFR_CAN_IR] |= IR_SENT;
    board_wake(chip->cpu.core);
}

void can_init(Chip *chip, Panel *panel)
{
    scheduler_add(&panel->scheduler, &chip->can.arrival, "can in", arrive, chip);
    scheduler_add(&panel->scheduler, &chip->can.departure, "can out", depart, chip);
}

static void start_sending(Chip *chip)
{
    DwinemuCanFrame frame = can_unpack(chip->state.can + SEND_AT);
    if (!is_enabled(chip) || !has_pins(chip))
        cpu_blame(&chip->cpu, DIAGNOSTIC_PROGRAM_PORT_OFF,
                  "sends a CAN frame, but nothing reaches the bus; set bit 7 of both CAN_CR and MUX_SEL");
    if (is_enabled(chip))
        timer_start(&chip->can.departure, end_of_frame(chip, &frame));
}

void can_write_control(Chip *chip, uint8_t address, uint8_t value)
{
    uint8_t *control = &chip->state.ram[address];
    cpu_act(&chip->cpu);
    *control = value & (uint8_t) ~(CR_CONFIGURE | CR_SEND);
    if (!is_enabled(chip))
        timer_stop(&chip->can.departure);
    if (value & CR_SEND && !timer_is_running(&chip->can.departure))
        start_sending(chip);
    if (timer_is_running(&chip->can.departure))
        *control |= CR_SEND;
    chip->can.was_enabled |= is_enabled(chip);
    can_listen(chip);
}
