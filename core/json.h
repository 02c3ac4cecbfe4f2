// Building the JSON documents that describe a panel. Jansson's functions take NULL for an object that could not be
// made, so running out of memory needs no check at each step.
#pragma once

#include <jansson.h>

#include "render/geometry.h"

// Untrusted bytes as a string: whatever is not printable UTF-8 becomes a C escape.
json_t *json_printable(const char *text);

static inline void json_put_int(json_t *object, const char *key, json_int_t value)
{
    json_object_set_new(object, key, json_integer(value));
}

static inline void json_put_bool(json_t *object, const char *key, bool value)
{
    json_object_set_new(object, key, json_boolean(value));
}

static inline void json_put_text(json_t *object, const char *key, const char *text)
{
    json_object_set_new(object, key, json_printable(text));
}

// Adds "x", "y", "width" and "height".
void json_put_area(json_t *object, Rect area);
