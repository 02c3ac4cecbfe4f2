// Memory for a surface's pixels.
#pragma once

#include <stddef.h>

// Zeroed, and released with free(). NULL if there is none.
void *pixel_memory_allocate(size_t bytes);

// How much memory that really takes.
size_t pixel_memory_cost(size_t bytes);
