// Making the panel that the command line asks for.
#pragma once

#include <jansson.h>

#include "assets/base/buffer.h"
#include "core/dwinemu.h"
#include "emulator/options.h"

// With neither a project nor --panel, it is the built-in demo.
static inline bool project_is_demo(const Options *options)
{
    return !options->operand && !options->panel;
}

// `defaults` are settings, ended by NULL, that those of the command line override; it may be NULL.
Dwinemu *project_open(const Options *options, const char *const *defaults, DwinemuListener *listener, void *user,
                      Error *error);

// For the commands that only look at a project: diagnostics are printed, and so is a failure.
Dwinemu *project_open_aloud(const Options *options);

// One of the panel's JSON documents, parsed; NULL if memory has run out. Release it with json_decref.
json_t *project_describe(Dwinemu *panel, const char *topic);

static inline int json_int_at(const json_t *object, const char *key)
{
    return (int)json_integer_value(json_object_get(object, key));
}

static inline const char *json_text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

// Prints a document on standard output, indented.
void print_json(const json_t *document);

// A control of the "controls" or "project" document, as one line.
void append_control_line(Buffer *line, const json_t *control);
