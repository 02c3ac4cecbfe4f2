// UART2 to UART5. They differ only in where their bits are and in how their rates are set.
#include "core/oscore/8051/chip.h"

enum { FIRST_UART = 2, RI = 0x01 };
enum { PCON_SMOD = 0x80, ADCON_OWN_RATE = 0x80, SCON0_MODE = 0xC0, SCON1_8_BITS = 0x80, SCON_T_9_BITS = 0x40 };

typedef struct SerialUnit {
    uint8_t send_sfr, send_enable, ti; // no enable bit means always
    uint8_t receive_sfr, receive_enable, rb8;
    uint8_t send_data, receive_data;
    uint8_t mux; // the bit that gives it pins; 0 if it has its own
} SerialUnit;

static const SerialUnit units[] = {
    {SFR_SCON0, 0x00, 0x02, SFR_SCON0, 0x10, 0x04, SFR_SBUF0, SFR_SBUF0, MUX_UART2},
    {SFR_SCON1, 0x00, 0x02, SFR_SCON1, 0x10, 0x04, SFR_SBUF1, SFR_SBUF1, MUX_UART3},
    {SFR_SCON2T, 0x80, 0x01, SFR_SCON2R, 0x80, 0x20, SFR_SBUF2_TX, SFR_SBUF2_RX, 0},
    {SFR_SCON3T, 0x80, 0x01, SFR_SCON3R, 0x80, 0x20, SFR_SBUF3_TX, SFR_SBUF3_RX, 0},
};

enum { END_UART = FIRST_UART + COUNT_OF(units) };

typedef struct Framing {
    uint64_t clocks_per_bit; // 0 if it has no clock
    unsigned bits;
} Framing;

static uint64_t reload_period(const uint8_t *ram, uint8_t high, uint8_t low)
{
    return 1024U - ((ram[high] & 3U) << 8 | ram[low]);
}

static Framing uart2_framing(const Chip *chip)
{
    const uint8_t *ram = chip->state.ram;
    unsigned mode = (ram[SFR_SCON0] & SCON0_MODE) >> 6;
    uint64_t divider = ram[SFR_PCON] & PCON_SMOD ? 16 : 32;
    uint64_t period =
        ram[SFR_ADCON] & ADCON_OWN_RATE ? 2 * reload_period(ram, SFR_SREL0H, SFR_SREL0L) : timer1_period(chip);
    if (mode == 0)
        return (Framing){12, 8};
    return (Framing){divider * (mode == 2 ? 2 : period), mode == 1 ? 10 : 11};
}

static Framing divided_framing(const uint8_t *ram, uint8_t high, uint8_t low, uint8_t control)
{
    return (Framing){8 * (uint64_t)(ram[high] << 8 | ram[low]), ram[control] & SCON_T_9_BITS ? 11 : 10};
}

static Framing framing_of(const Chip *chip, int uart)
{
    const uint8_t *ram = chip->state.ram;
    switch (uart) {
    case 2:
        return uart2_framing(chip);
    case 3:
        return (Framing){32 * reload_period(ram, SFR_SREL1H, SFR_SREL1L), ram[SFR_SCON1] & SCON1_8_BITS ? 10 : 11};
    case 4:
        return divided_framing(ram, SFR_BODE2_DIV_H, SFR_BODE2_DIV_L, SFR_SCON2T);
    default:
        return divided_framing(ram, SFR_BODE3_DIV_H, SFR_BODE3_DIV_L, SFR_SCON3T);
    }
}

static bool has_all(uint8_t value, uint8_t bits)
{
    return (value & bits) == bits;
}

// Until its mode is set, UART2 is a shift register, which no host could talk to.
static bool is_connected(const Chip *chip, int uart)
{
    const uint8_t *ram = chip->state.ram;
    return has_all(ram[SFR_MUX_SEL], units[uart - FIRST_UART].mux) && (uart != 2 || ram[SFR_SCON0] & SCON0_MODE);
}

static bool is_listening(const Chip *chip, int uart)
{
    const SerialUnit *unit = &units[uart - FIRST_UART];
    return chip->cpu.core->ports[uart].uart->baud > 0 && chip->state.ram[unit->receive_sfr] & unit->receive_enable;
}

static void update(Chip *chip, int uart)
{
    Port *port = &chip->cpu.core->ports[uart];
    Framing framing = framing_of(chip, uart);
    uint64_t clocks = framing.clocks_per_bit;
    uint32_t baud = clocks > 0 && is_connected(chip, uart) ? (uint32_t)((CLOCK_HZ + clocks / 2) / clocks) : 0;
    port_set_rate(port, baud, cpu_duration(&chip->cpu, clocks * framing.bits));
    bool has_room = !(chip->state.ram[units[uart - FIRST_UART].receive_sfr] & RI);
    if ((!port->is_open || port->is_held) && has_room && is_listening(chip, uart)) {
        cpu_act(&chip->cpu);
        port_resume(port);
    }
}

void serial_follow_timer1(Chip *chip)
{
    if (!(chip->state.ram[SFR_ADCON] & ADCON_OWN_RATE))
        update(chip, 2);
}

void serial_write_control(Chip *chip, uint8_t address, uint8_t value)
{
    if (chip->state.ram[address] == value)
        return;
    chip->state.ram[address] = value;
    for (int uart = FIRST_UART; uart < END_UART; uart++)
        update(chip, uart);
    cpu_yield(&chip->cpu);
}

void serial_write_data(Chip *chip, uint8_t address, uint8_t value)
{
    int uart = FIRST_UART;
    while (uart < END_UART - 1 && units[uart - FIRST_UART].send_data != address)
        uart++;
    const SerialUnit *unit = &units[uart - FIRST_UART];
    Cpu *cpu = &chip->cpu;
    Port *port = &cpu->core->ports[uart];
    if (!has_all(chip->state.ram[unit->send_sfr], unit->send_enable)) {
        cpu_blame(cpu, DIAGNOSTIC_PROGRAM_PORT_OFF, "sends on UART%d, whose transmitter is off; set bit 7 of %s first",
                  uart, sfr_table[unit->send_sfr].name);
        return;
    }
    cpu_act(cpu);
    if (port->uart->baud == 0)
        cpu_blame(cpu, DIAGNOSTIC_PROGRAM_PORT_OFF,
                  "sends on UART%d, but nothing reaches the wire; set its mode and rate%s", uart,
                  unit->mux ? ", and give it its pins in MUX_SEL" : "");
    else if (port_is_busy(port))
        cpu_blame(cpu, DIAGNOSTIC_PROGRAM_OVERRUN,
                  "sends on UART%d while a byte is still going out, which a real chip would garble; wait for TI", uart);
    port_send(port, &value, 1);
}

// A real chip would lose a byte that finds RI still set. Here it waits.
bool serial_receive(Cpu *cpu, int uart, uint8_t byte)
{
    const SerialUnit *unit = &units[uart - FIRST_UART];
    uint8_t *ram = chip_of(cpu)->state.ram;
    if (!is_listening(chip_of(cpu), uart))
        return true;
    if (ram[unit->receive_sfr] & RI) {
        diagnose(
            cpu->panel, DIAGNOSTIC_PROGRAM_OVERRUN,
            "a byte reaches UART%d before the program has cleared RI; it is held back, but a real chip would lose it",
            uart);
        return false;
    }
    ram[unit->receive_data] = byte;
    ram[unit->receive_sfr] |= RI | unit->rb8;
    return true;
}

void serial_sent(Cpu *cpu, int uart)
{
    const SerialUnit *unit = &units[uart - FIRST_UART];
    chip_of(cpu)->state.ram[unit->send_sfr] |= unit->ti;
}
