#include "emulator/script/words.h"

#include <string.h>

#include "assets/base/parse.h"
#include "assets/base/text.h"
#include "core/dwinemu.h"

static const char blanks[] = " \t";
static const char no_break_space[] = "\xC2\xA0";

void words_free(Words *words)
{
    buffer_free(&words->word);
}

// Text pasted from a manual or a web page often has no-break spaces.
static size_t blank_length(const char *text)
{
    if (*text && strchr(blanks, *text))
        return 1;
    return strncmp(text, no_break_space, 2) == 0 ? 2 : 0;
}

bool words_at_end(Words *words)
{
    for (size_t length; (length = blank_length(words->at)) > 0;)
        words->at += length;
    return *words->at == '\0' || *words->at == '#';
}

bool words_at_string(Words *words)
{
    return !words_at_end(words) && *words->at == '"';
}

bool words_take_key(Words *words, const char *key)
{
    size_t length = strlen(key);
    if (words_at_end(words) || !text_starts_nocase(words->at, key) || words->at[length] != '=')
        return false;
    words->at += length + 1;
    return true;
}

bool words_take_keyword(Words *words, const char *keyword)
{
    size_t length = strlen(keyword);
    if (words_at_end(words) || !text_starts_nocase(words->at, keyword) ||
        (words->at[length] && blank_length(words->at + length) == 0))
        return false;
    words->at += length;
    return true;
}

bool words_take(Words *words, const char *what)
{
    if (words_at_end(words))
        return FAIL(words->error, "%s is missing", what);
    size_t length = 0;
    while (words->at[length] && blank_length(words->at + length) == 0)
        length++;
    buffer_truncate(&words->word, 0);
    buffer_append(&words->word, words->at, length);
    words->at += length;
    return !words->word.failed || FAIL_NO_MEMORY(words->error);
}

bool words_take_integer(Words *words, const char *what, int64_t low, int64_t high, int64_t *value)
{
    if (!words_take(words, what))
        return false;
    return parse_integer(buffer_text(&words->word), low, high, value, words->error) ||
           FAIL(words->error, "%s: %s", what, words->error->message);
}

bool words_take_duration(Words *words, uint64_t *duration)
{
    return words_take(words, "the duration") && parse_duration(buffer_text(&words->word), duration, words->error);
}

static const char *without_0x(const char *text)
{
    return text + (text_starts_nocase(text, "0x") ? 2 : 0);
}

bool words_take_hex(Words *words, const char *what, uint32_t high, uint32_t *value)
{
    if (!words_take(words, what))
        return false;
    const char *digits = without_0x(buffer_text(&words->word));
    size_t count = 0;
    for (*value = 0; hex_digit(digits[count]) >= 0 && *value <= high >> 4; count++)
        *value = *value << 4 | (uint32_t)hex_digit(digits[count]);
    return (count > 0 && !digits[count] && *value <= high) ||
           FAIL(words->error, "%s cannot be \"%.40s\"; write it in hex, from 0x0 to 0x%X", what,
                buffer_text(&words->word), (unsigned)high);
}

bool words_take_address(Words *words, uint32_t *address)
{
    enum { HIGHEST = 0xFFFFFF };
    return words_take_hex(words, "the address", HIGHEST, address);
}

// One of "5A", "5AA5", "0x5A" and "0x5"; it has `length` characters.
static bool append_hex_group(const char *group, size_t length, Buffer *bytes, Buffer *mask)
{
    const char *digits = length > 2 ? without_0x(group) : group;
    const char *end = group + length;
    bool is_lone_digit = digits != group && end - digits == 1;
    if ((end - digits) % 2 != 0 && !is_lone_digit)
        return false;
    for (; digits < end; digits += 2) {
        bool any = mask && !is_lone_digit && digits[0] == '?' && digits[1] == '?';
        int high = is_lone_digit ? 0 : hex_digit(digits[0]);
        int low = hex_digit(digits[!is_lone_digit]);
        if (!any && (high < 0 || low < 0))
            return false;
        buffer_append_byte(bytes, (uint8_t)(any ? 0 : high << 4 | low));
        if (mask)
            buffer_append_byte(mask, any ? 0x00 : 0xFF);
    }
    return true;
}

bool words_take_bytes(Words *words, Buffer *bytes, Buffer *mask)
{
    do {
        if (!words_take(words, "the list of bytes"))
            return false;
        const char *group = buffer_text(&words->word);
        for (size_t length; *group; group += length + (group[length] == ',')) {
            length = strcspn(group, ",");
            if (!append_hex_group(group, length, bytes, mask))
                return FAIL(words->error, "\"%.*s\" is not bytes; write two hex digits for each, such as 5A A5",
                            (int)min_size(length, 40), group);
        }
    } while (!words_at_end(words));
    if (bytes->failed || (mask && mask->failed))
        return FAIL_NO_MEMORY(words->error);
    return bytes->size > 0 || FAIL(words->error, "the list of bytes is missing");
}

// Reads up to `most` digits, and returns how many there were.
static int take_digits(Words *words, int base, int most, uint32_t *value)
{
    int count = 0;
    for (*value = 0; count < most && hex_digit(*words->at) >= 0 && hex_digit(*words->at) < base; count++)
        *value = *value * (uint32_t)base + (uint32_t)hex_digit(*words->at++);
    return count;
}

// The backslash has been taken.
static bool take_escape(Words *words, Buffer *text, bool marks_raw_bytes)
{
    static const char letters[] = "abefnrtv\\\"'?";
    static const char meanings[] = "\a\b\x1B\f\n\r\t\v\\\"'?";
    char letter = *words->at;
    uint32_t value = 0;
    bool is_octal = letter >= '0' && letter <= '7';
    words->at += letter && !is_octal;
    if (letter && strchr(letters, letter)) {
        buffer_append_byte(text, (uint8_t)meanings[strchr(letters, letter) - letters]);
    } else if (letter == 'u' && take_digits(words, 16, 4, &value) == 4 && value != 0) {
        utf8_append(text, value);
    } else if ((is_octal || letter == 'x') && take_digits(words, is_octal ? 8 : 16, is_octal ? 3 : 2, &value) > 0 &&
               value <= UINT8_MAX) {
        if (marks_raw_bytes)
            utf8_append(text, DWINEMU_RAW_BYTE + value);
        else
            buffer_append_byte(text, (uint8_t)value);
        return marks_raw_bytes || value != 0 || FAIL(words->error, "this string cannot hold a zero byte");
    } else {
        return FAIL(words->error, "\\%c is not an escape here; write \\\\ for a backslash", letter ? letter : ' ');
    }
    return true;
}

static bool take_character(Words *words, Buffer *text)
{
    uint32_t character;
    size_t length = utf8_decode((const uint8_t *)words->at, strnlen(words->at, 4), &character);
    if (character == REPLACEMENT_CHARACTER && length == 1)
        return FAIL(words->error,
                    "the byte 0x%02X in this string is not UTF-8; save the script as UTF-8, or write it as \\x%02X",
                    (uint8_t)*words->at, (uint8_t)*words->at);
    buffer_append(text, words->at, length);
    words->at += length;
    return true;
}

bool words_take_string(Words *words, Buffer *text, bool marks_raw_bytes)
{
    if (!words_at_string(words))
        return FAIL(words->error, "a string in straight double quotes is %s",
                    words_at_end(words) ? "missing" : "expected here");
    for (words->at++; *words->at != '"';) {
        if (*words->at == '\0')
            return FAIL(words->error, "the string has no closing quote");
        bool is_escape = *words->at == '\\';
        words->at += is_escape;
        if (!(is_escape ? take_escape(words, text, marks_raw_bytes) : take_character(words, text)))
            return false;
    }
    words->at++;
    return !text->failed || FAIL_NO_MEMORY(words->error);
}

bool words_take_path(Words *words, char **path)
{
    buffer_truncate(&words->word, 0);
    if (!(words_at_string(words) ? words_take_string(words, &words->word, false)
                                 : words_take(words, "the file's name")))
        return false;
    const char *name = buffer_text(&words->word);
    if (!*name)
        return FAIL(words->error, "the file's name is empty");
    Buffer joined = {0};
    // A bare "-" would mean standard input.
    buffer_printf(&joined, "%s%s",
                  name[0] == '/'                             ? ""
                  : *words->folder || strcmp(name, "-") != 0 ? words->folder
                                                             : "./",
                  name);
    *path = buffer_release(&joined);
    return *path || FAIL_NO_MEMORY(words->error);
}
