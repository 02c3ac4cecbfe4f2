// DGUS I and Mini DGUS panels.
#pragma once

#include "core/panel.h"

extern const Family dgus1_family;
