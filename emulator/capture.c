#include "emulator/capture.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/parse.h"
#include "assets/base/text.h"
#include "assets/base/text_file.h"

enum { SHORTEST_OFFSET = 4, LONGEST_OFFSET = 8 };

typedef enum Spelling { NOT_BYTES, BARE, PREFIXED } Spelling;

// A run of letters and digits.
typedef struct Token {
    const char *start, *digits, *end;
    Spelling spelling;
} Token;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_word_character(char c)
{
    return is_digit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

static bool is_all_hex(const char *from, const char *to)
{
    while (from < to && hex_digit(*from) >= 0)
        from++;
    return from == to;
}

static Token token_at(const char *start)
{
    Token token = {start, start, start, NOT_BYTES};
    while (is_word_character(*token.end))
        token.end++;
    size_t prefix = text_starts_nocase(start, "0x") ? 2 : *start == 'x'; // the second is what is left of \x5A
    token.digits += prefix;
    ptrdiff_t count = token.end - token.digits;
    if (count > 0 && is_all_hex(token.digits, token.end) && (count % 2 == 0 || (prefix && count == 1)))
        token.spelling = prefix ? PREFIXED : BARE;
    return token;
}

// The length of a date or a time that starts here, such as 2026-01-31, 12:34:56.789 or 0.020000; 0 if there is none.
// Bytes written as 12-34-56 or 12:34:56:78 are told from those by their number, and by hex letters among them.
static size_t stamp_length(const char *text)
{
    size_t length = strspn(text, "0123456789:./-");
    size_t separators = 0;
    for (size_t i = 1; i + 1 < length; i++)
        separators += !is_digit(text[i]);
    bool has_fraction = memchr(text, '.', length) != NULL;
    bool is_date_then_time = text[length] == 'T' && is_digit(text[length + 1]);
    bool ends_cleanly = !is_word_character(text[length]) || is_date_then_time || has_fraction;
    return is_digit(*text) && ends_cleanly && separators > 0 && (separators <= 2 || has_fraction)
               ? length + is_date_then_time
               : 0;
}

// A dump starts each line with the number of bytes before it.
static bool skip_offset(const char **line, size_t bytes_so_far)
{
    char *end;
    size_t digits = strspn(*line, "0123456789abcdefABCDEF");
    if (digits < SHORTEST_OFFSET || digits > LONGEST_OFFSET || strtoul(*line, &end, 16) != bytes_so_far)
        return false;
    if (*end != ':' && (digits < 6 || (*end != ' ' && *end != '\0')))
        return false;
    *line = end;
    return true;
}

// What is in brackets is a time stamp or a label, unless it is the bytes themselves.
static size_t label_length(const char *text)
{
    const char *close = *text == '[' ? strchr(text, ']') : *text == '(' ? strchr(text, ')') : NULL;
    bool is_last = close && !strpbrk(close, "0123456789");
    return close && (!is_last || strcspn(text, ":=") < (size_t)(close - text)) ? (size_t)(close - text) : 0;
}

// Monitors also log what they do: "opened at 9600 baud", "received 12 bytes".
static bool is_number_in_prose(Token token, bool follows_word)
{
    if (token.spelling != BARE || token.start + strspn(token.start, "0123456789") != token.end)
        return false;
    const char *next = token.end + strspn(token.end, " ");
    bool is_rate = *token.start != '0' && token.end - token.start >= 4 && strncmp(token.end - 2, "00", 2) == 0;
    return text_starts_nocase(next, "byte") || (follows_word && is_rate && token_at(next).spelling == NOT_BYTES);
}

static void append_token(Buffer *bytes, Token token)
{
    if (token.end - token.digits == 1)
        buffer_append_byte(bytes, (uint8_t)hex_digit(*token.digits));
    for (const char *c = token.digits; c + 1 < token.end; c += 2)
        buffer_append_byte(bytes, (uint8_t)(hex_digit(c[0]) << 4 | hex_digit(c[1])));
}

static bool ends_the_bytes(const char *text, bool is_xxd)
{
    return *text == '#' || *text == '|' || strncmp(text, "//", 2) == 0 || (is_xxd && strncmp(text, "  ", 2) == 0);
}

// A line has one run of bytes, all spelled alike. Words may come before it, and a remark after.
static void read_line(const char *line, Buffer *bytes)
{
    bool is_xxd = skip_offset(&line, bytes->size) && *line == ':';
    Spelling spelling = NOT_BYTES;
    bool has_word = false;
    while (*line && !(*line == '#' || (spelling != NOT_BYTES && ends_the_bytes(line, is_xxd)))) {
        size_t skipped = spelling == NOT_BYTES ? stamp_length(line) + label_length(line) : 0;
        if (skipped > 0 || !is_word_character(*line)) {
            line += max_size(skipped, 1);
            continue;
        }
        Token token = token_at(line);
        if (spelling != NOT_BYTES && token.spelling != spelling)
            return;
        spelling = spelling == NOT_BYTES && is_number_in_prose(token, has_word) ? NOT_BYTES : token.spelling;
        has_word |= spelling == NOT_BYTES;
        if (spelling != NOT_BYTES)
            append_token(bytes, token);
        line = token.end;
    }
}

// Every frame of every panel has bytes that no text file does.
static bool is_text(const Buffer *text)
{
    for (size_t i = 0; i < text->size; i++)
        if (text->data[i] < ' ' && !strchr("\t\n\x1A", text->data[i] ? text->data[i] : 'x'))
            return false;
    return true;
}

// Raw frames can have as many zeros as UTF-16 without a mark, but they do not start with a character of ASCII.
static bool only_looks_like_utf16(const Buffer *file, const Buffer *text)
{
    bool has_mark = file->size >= 2 && (be16(file->data) == 0xFEFF || le16(file->data) == 0xFEFF);
    return !has_mark && memchr(file->data, 0, file->size) && (uint8_t)*buffer_text(text) >= 0x80;
}

void capture_read(const Buffer *file, Buffer *bytes)
{
    Buffer text = {0};
    if (text_file_decode(file->data, file->size, &text, NULL) && is_text(&text) &&
        !only_looks_like_utf16(file, &text)) {
        char *rest = (char *)text.data;
        for (const char *line; (line = strsep(&rest, "\n"));)
            read_line(line, bytes);
    }
    if (bytes->size == 0)
        buffer_append(bytes, file->data, file->size);
    buffer_free(&text);
}
