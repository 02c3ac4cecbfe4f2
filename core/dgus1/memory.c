// Registers that move words between variable RAM and the flash: a library, or the user's database.
#include "core/dgus/commands.h"
#include "core/dgus1/handlers.h"

enum { TO_RAM = 0xA0, TO_FLASH = 0x50, LIBRARY_WORDS = SLOT_SIZE / 2, DATABASE_WORDS = 0x1E000000 };

// Both have the same ten bytes: trigger, direction, four of place, VP and length.
enum { DIRECTION_AT = 1, PLACE_AT = 2, VP_AT = 6, LENGTH_AT = 8 };

static void move_words(Dgus1 *machine, uint8_t address, Region region, uint64_t word, uint64_t end_word)
{
    Dgus *dgus = &machine->dgus;
    const uint8_t *order = machine->registers + address;
    uint32_t vp = be16(order + VP_AT);
    size_t size = command_bytes_in_ram(dgus, vp, 2 * (size_t)be16(order + LENGTH_AT));
    if (order[DIRECTION_AT] != TO_RAM && order[DIRECTION_AT] != TO_FLASH) {
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "register 0x%02X holds mode 0x%02X, which moves nothing; 0xA0 reads the flash, and 0x50 writes it",
                 address + DIRECTION_AT, order[DIRECTION_AT]);
    } else if (word + size / 2 > end_word) {
        diagnose(dgus->panel, DIAGNOSTIC_BAD_OPERAND,
                 "registers 0x%02X to 0x%02X name a place past the end of the %s, so nothing is moved",
                 address + PLACE_AT, address + VP_AT - 1, region_name(region));
    } else if (size > 0 && order[DIRECTION_AT] == TO_FLASH) {
        storage_write(dgus->panel, region, 2 * word, dgus->ram.live + 2 * (size_t)vp, size);
        dgus_wake(dgus);
    } else if (size > 0) {
        uint8_t bytes[2 * K600_RAM_WORDS];
        storage_read(dgus->panel, region, 2 * word, bytes, size);
        dgus_store(dgus, vp, bytes, size, WRITTEN_BY_CONTROL);
    }
}

// The libraries are one flat memory, so a run may go on into the next.
void write_library_access(Dgus1 *machine, uint8_t address)
{
    const uint8_t *place = machine->registers + address + PLACE_AT;
    if (take_trigger(machine, address) == TRIGGER)
        move_words(machine, address, REGION_LIBRARIES, (uint64_t)place[0] * LIBRARY_WORDS + be24(place + 1),
                   (uint64_t)LIBRARY_COUNT * LIBRARY_WORDS);
}

void write_database_access(Dgus1 *machine, uint8_t address)
{
    if (take_trigger(machine, address) == TRIGGER)
        move_words(machine, address, REGION_DATABASE, be32(machine->registers + address + PLACE_AT), DATABASE_WORDS);
}
