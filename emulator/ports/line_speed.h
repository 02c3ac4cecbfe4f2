// The baud rate of a terminal as a plain number, so that rates such as 250000 work too.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// 0 if it cannot be read.
uint32_t line_speed(int descriptor);
bool line_speed_set(int descriptor, uint32_t baud);
