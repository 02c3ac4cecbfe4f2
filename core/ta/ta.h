// Panels with the TA instruction set, T5L in TA mode among them.
#pragma once

#include "core/panel.h"

extern const Family ta_family;
