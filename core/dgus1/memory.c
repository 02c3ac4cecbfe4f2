// Registers that move words between variable RAM and the flash: a library, or the user's database.
#include "core/dgus/commands.h"
#include "core/dgus1/handlers.h"

enum { TO_RAM = 0xA0, TO_FLASH = 0x50, LIBRARY_WORDS = SLOT_SIZE / 2, DATABASE_WORDS = 0x1E000000 };

// Both have the same ten bytes: trigger, direction, four of place, VP and length.
enum { DIRECTION_AT = 1, PLACE_AT = 2, VP_AT = 6, LENGTH_AT = 8 };

static uint64_t first_word(FlashMove move)
{
    return move.region == REGION_DATABASE ? move.place
                                          : (uint64_t)(move.place >> 24) * LIBRARY_WORDS + (move.place & 0xFFFFFF);
}

// The libraries are one flat memory, so a run may go on into the next.
static uint64_t words_in(const Panel *panel, Region region)
{
    if (region == REGION_DATABASE)
        return panel_is(panel, MODEL_MINI) ? 0 : DATABASE_WORDS;
    return (uint64_t)LIBRARY_COUNT * LIBRARY_WORDS;
}

bool move_flash(Dgus *dgus, FlashMove move)
{
    uint64_t word = first_word(move);
    size_t size = command_bytes_in_ram(dgus, move.vp, 2 * move.words);
    if (word + size / 2 > words_in(dgus->panel, move.region))
        return false;
    if (size > 0 && move.writes) {
        storage_write(dgus->panel, move.region, 2 * word, dgus->ram.live + 2 * (size_t)move.vp, size);
        dgus_wake(dgus);
    } else if (size > 0) {
        uint8_t bytes[2 * K600_RAM_WORDS];
        storage_read(dgus->panel, move.region, 2 * word, bytes, size);
        dgus_store(dgus, move.vp, bytes, size, WRITTEN_BY_CONTROL);
    }
    return true;
}

static void access_flash(Dgus1 *machine, uint8_t address, Region region)
{
    Dgus *dgus = &machine->dgus;
    const uint8_t *order = machine->registers + address;
    FlashMove move = {region, be32(order + PLACE_AT), be16(order + VP_AT), be16(order + LENGTH_AT),
                      order[DIRECTION_AT] == TO_FLASH};
    if (take_trigger(machine, address) != TRIGGER)
        return;
    if (order[DIRECTION_AT] != TO_RAM && order[DIRECTION_AT] != TO_FLASH)
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "register 0x%02X holds mode 0x%02X, which moves nothing; 0xA0 reads the flash, and 0x50 writes it",
                 address + DIRECTION_AT, order[DIRECTION_AT]);
    else if (!move_flash(dgus, move))
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "registers 0x%02X to 0x%02X name a place past the end of the %s, so nothing is moved",
                 address + PLACE_AT, address + VP_AT - 1, region_name(region));
}

void write_library_access(Dgus1 *machine, uint8_t address)
{
    access_flash(machine, address, REGION_LIBRARIES);
}

void write_database_access(Dgus1 *machine, uint8_t address)
{
    access_flash(machine, address, REGION_DATABASE);
}
