// Untrusted text inside HTML or XML.
#pragma once

#include "assets/base/buffer.h"

// Safe both between tags and in a quoted attribute. Line feeds stay; other control codes become C escapes.
void append_markup_text(Buffer *document, const char *text);
