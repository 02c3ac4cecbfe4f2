// Splitting a script line into words and strings, and reading each kind of argument.
#pragma once

#include "assets/base/buffer.h"
#include "assets/base/error.h"

typedef struct Words {
    const char *at;     // the rest of the line
    const char *folder; // that paths are relative to, ending in a slash; or empty
    Buffer word;        // the last one taken
    Error *error;
} Words;

void words_free(Words *words);

// True if nothing but a comment is left.
bool words_at_end(Words *words);
bool words_at_string(Words *words);

// Takes "key=" if the next word starts with it, in either case.
bool words_take_key(Words *words, const char *key);

// Takes the next word if it is this, in either case.
bool words_take_keyword(Words *words, const char *keyword);

// These fail, saying that `what` is missing or wrong.
bool words_take(Words *words, const char *what);
bool words_take_integer(Words *words, const char *what, int64_t low, int64_t high, int64_t *value);
bool words_take_duration(Words *words, uint64_t *duration);

// Always hex, with or without 0x.
bool words_take_hex(Words *words, const char *what, uint32_t high, uint32_t *value);
bool words_take_address(Words *words, uint32_t *address);

// All the words that are left, as hex bytes. With `mask`, "??" is allowed: it gets 00 there, and other bytes FF.
bool words_take_bytes(Words *words, Buffer *bytes, Buffer *mask);

// A quoted string, as UTF-8. If `marks_raw_bytes`, \xNN becomes the character that dwinemu_write_text takes for that
// byte.
bool words_take_string(Words *words, Buffer *text, bool marks_raw_bytes);

// Quoted or not. The result is for the caller to free.
bool words_take_path(Words *words, char **path);
