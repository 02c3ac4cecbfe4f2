// Touching a fresh screenful of memory in pages of 4 KB takes longer than decoding a JPEG into it. So large surfaces
// ask for huge pages, where the system has them.
#define _DEFAULT_SOURCE

#include "render/pixel_memory.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 << 20, SMALLEST_FOR_HUGE_PAGES = HUGE_PAGE / 2 };

size_t pixel_memory_cost(size_t bytes)
{
    return bytes < SMALLEST_FOR_HUGE_PAGES ? bytes : (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

void *pixel_memory_allocate(size_t bytes)
{
    if (bytes < SMALLEST_FOR_HUGE_PAGES)
        return calloc(bytes, 1);
    void *memory = aligned_alloc(HUGE_PAGE, pixel_memory_cost(bytes));
    if (!memory)
        return NULL;
#ifdef MADV_HUGEPAGE
    madvise(memory, pixel_memory_cost(bytes), MADV_HUGEPAGE);
#endif
    return memset(memory, 0, bytes);
}
