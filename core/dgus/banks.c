#include "core/dgus/banks.h"

// How many of the bytes lie in the bank that `vp` is in.
static size_t within_bank(uint32_t vp, size_t size)
{
    return min_size(size, 2 * (size_t)(VRAM_BANK_WORDS - vp % VRAM_BANK_WORDS));
}

static uint32_t other_bank(uint32_t vp)
{
    return vp < VRAM_BANK_WORDS ? VRAM_BANK_WORDS : 0;
}

void banks_read(Dgus *dgus, uint32_t vp, uint8_t *bytes, size_t size)
{
    if (dgus->kernel->catch_up)
        dgus->kernel->catch_up(dgus);
    size_t first = within_bank(vp, size);
    vram_read(&dgus->ram, vp, bytes, first);
    vram_read(&dgus->ram, other_bank(vp), bytes + first, size - first);
}

void banks_store(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size, WriteOrigin origin)
{
    size_t first = within_bank(vp, size);
    if (first > 0)
        dgus_store(dgus, vp, bytes, first, origin);
    if (size > first)
        dgus_store(dgus, other_bank(vp), bytes + first, size - first, origin);
}
