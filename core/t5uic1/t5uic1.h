// The T5UIC1 panel.
#pragma once

#include "core/panel.h"

extern const Family t5uic1_family;
