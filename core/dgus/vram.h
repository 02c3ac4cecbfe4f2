// Variable RAM: 16-bit words, high byte first, each at an address called a VP.
//
// There are two copies. Hosts and controls work on the live one. Each cycle latches it into the one that the screen is
// drawn from, so pixels can be composed at any later time and still show the state of that cycle.
#pragma once

#include "assets/base/buffer.h"
#include "core/storage/archive.h"

// A run of words wraps within its bank. The second bank is T5L's extra 128 KB; other panels keep private data there.
enum { VRAM_BANK_WORDS = 0x10000, VRAM_WORDS = 2 * VRAM_BANK_WORDS, VRAM_BYTES = 2 * VRAM_WORDS };
enum { VRAM_BLOCK_WORDS = 32, VRAM_BLOCKS = VRAM_WORDS / VRAM_BLOCK_WORDS };

typedef struct Vram {
    uint8_t live[VRAM_BYTES], latched[VRAM_BYTES];
    uint8_t initial[VRAM_BYTES]; // as of power-on, to tell what has been changed since
    bool is_dirty[VRAM_BLOCKS];
    uint16_t dirty[VRAM_BLOCKS];
    size_t dirty_count;
    bool was_used;
    // Called before each write, for a second CPU that may be asleep on what it last read. May be NULL.
    void (*before_write)(void *context);
    void *context;
} Vram;

// A reader of one of the two copies. With a log, it notes all that it read, so that a change can be told later.
typedef struct RamView {
    const uint8_t *bytes;
    Buffer *log;
    size_t last_entry; // in the log
} RamView;

void vram_clear(Vram *ram);

// An odd size changes only the high byte of the last word. This has no side effects: see dgus_store for those.
void vram_write(Vram *ram, uint32_t vp, const uint8_t *bytes, size_t size);
void vram_set_word(Vram *ram, uint32_t vp, unsigned word);

// The offset counts bytes from the high byte of `vp`.
void vram_set_byte(Vram *ram, uint32_t vp, size_t offset, uint8_t byte);

void vram_read(const Vram *ram, uint32_t vp, uint8_t *bytes, size_t size);

static inline uint16_t vram_word(const Vram *ram, uint32_t vp)
{
    return be16(ram->live + 2 * (size_t)(vp % VRAM_WORDS));
}

// The address `words` further on, within the bank.
static inline uint32_t vp_plus(uint32_t vp, size_t words)
{
    return (vp & VRAM_BANK_WORDS) | (uint32_t)((vp + words) % VRAM_BANK_WORDS);
}

// For filling RAM that has just been cleared. Most of an initial image is zeros, and skipping them keeps its pages
// unmapped.
void vram_write_nonzero(Vram *ram, uint32_t vp, const uint8_t *bytes, size_t size);

// Takes the RAM as its initial content. Nothing may have been latched since it was cleared.
void vram_note_initial(Vram *ram);

static inline uint16_t vram_initial_word(const Vram *ram, uint32_t vp)
{
    return be16(ram->initial + 2 * (size_t)(vp % VRAM_WORDS));
}

void vram_latch(Vram *ram);
void vram_sync(Vram *ram, Archive *archive);

static inline RamView vram_live(const Vram *ram)
{
    return (RamView){.bytes = ram->live};
}

// The log may be NULL; otherwise it must be empty.
static inline RamView vram_latched(const Vram *ram, Buffer *log)
{
    return (RamView){.bytes = ram->latched, .log = log};
}

void view_read(RamView *view, uint32_t vp, uint8_t *bytes, size_t size);
uint16_t view_word(RamView *view, uint32_t vp);

// True if the latched copy still holds all that a log noted.
bool vram_matches_log(const Vram *ram, const Buffer *log);
