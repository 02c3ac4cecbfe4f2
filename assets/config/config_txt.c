#include "assets/config/config_txt.h"

#include <string.h>

#include "assets/base/parse.h"
#include "assets/base/text.h"
#include "assets/base/text_file.h"

enum { MAX_FILE_SIZE = 1 << 20, MAX_STATEMENT = 64, MAX_QUOTED = 40, CUSTOM_BAUD = 0x11, BAUD_CLOCK = 6250000 };

typedef struct Keyword {
    const char *text;
    ConfigKeyword flag;
    unsigned cancels;
    bool has_operands;
} Keyword;

static const Keyword keywords[] = {
    {"RUN_DWIN_OS", CONFIG_RUN_DWIN_OS, CONFIG_STOP_DWIN_OS, false},
    {"STOP_DWIN_OS", CONFIG_STOP_DWIN_OS, CONFIG_RUN_DWIN_OS, false},
    {"TP_CORRECT", CONFIG_TP_CORRECT, 0, false},
    {"TP_LOCK", CONFIG_TP_LOCK, CONFIG_TP_UNLOCK, false},
    {"TP_UNLOCK", CONFIG_TP_UNLOCK, CONFIG_TP_LOCK, false},
    {"SD_LOCK_", CONFIG_SD_LOCK, CONFIG_SD_UNLOCK, true},
    {"SD_UNLOCK_", CONFIG_SD_UNLOCK, CONFIG_SD_LOCK, true},
};

// What Chinese input methods and word processors put in place of ASCII, in UTF-8 and in legacy code pages.
static const struct {
    const char *typed;
    char meant;
} look_alikes[] = {
    {"\xEF\xBC\x9B", ';'}, {"\xEF\xBC\x9D", '='}, {"\xE3\x80\x80", ' '}, {"\xC2\xA0", ' '},
    {"\xE2\x80\x8B", ' '}, {"\xA3\xBB", ';'},     {"\xA3\xBD", '='},     {"\xA1\xA1", ' '},
    {"\xA0", ' '},         {"\t", ' '},           {"//", ';'},           {"#", ';'},
};

static size_t next_character(const char *text, size_t size, char *character)
{
    for (size_t i = 0; i < COUNT_OF(look_alikes); i++) {
        size_t length = strlen(look_alikes[i].typed);
        if (length <= size && memcmp(text, look_alikes[i].typed, length) == 0) {
            *character = look_alikes[i].meant;
            return length;
        }
    }
    *character = text[0];
    return 1;
}

// The line without its comment and spaces. One that is too long to mean anything is cut, and so still means nothing.
static void extract_statement(const char *line, size_t size, char statement[MAX_STATEMENT])
{
    size_t length = 0;
    char character = ' ';
    for (size_t at = 0; at < size && character != ';' && length + 1 < MAX_STATEMENT;) {
        at += next_character(line + at, size - at, &character);
        if (character != ' ' && character != ';' && character != '\0')
            statement[length++] = character;
    }
    statement[length] = '\0';
}

static bool read_keyword(ConfigTxt *config, const char *statement)
{
    for (const Keyword *keyword = keywords; keyword < keywords + COUNT_OF(keywords); keyword++) {
        if (keyword->has_operands ? text_starts_nocase(statement, keyword->text)
                                  : text_equal_nocase(statement, keyword->text)) {
            config->keywords = (config->keywords & ~keyword->cancels) | keyword->flag;
            return true;
        }
    }
    return false;
}

// One or two digits and nothing else; -1 otherwise.
static int small_hex(const char *text, size_t length)
{
    if (length < 1 || length > 2)
        return -1;
    int high = length == 2 ? hex_digit(text[0]) : 0;
    int low = hex_digit(text[length - 1]);
    return high < 0 || low < 0 ? -1 : high << 4 | low;
}

// Returns what is wrong with it, or NULL.
static const char *read_statement(ConfigTxt *config, const char *statement)
{
    if (*statement == '\0' || read_keyword(config, statement))
        return NULL;
    const char *equals = strchr(statement, '=');
    if (!equals || !text_starts_nocase(statement, "R"))
        return "write a register as R1=07, and start a comment with a semicolon";
    int number = small_hex(statement + 1, (size_t)(equals - statement - 1));
    if (number < 0 || number >= CONFIG_REGISTER_COUNT)
        return "there is no such register; they are numbered in hex, as in R9 and RA";
    int value = strlen(equals + 1) == 2 ? small_hex(equals + 1, 2) : -1;
    if (value < 0)
        return "the value must be exactly two hex digits, as in R1=07, and a comment starts with a semicolon";
    config->values[number] = (uint8_t)value;
    config->named |= 1U << number;
    return NULL;
}

static void word_complaint(Buffer *message, size_t number, const char *line, size_t size, const char *cause)
{
    buffer_printf(message, "line %zu, ", number);
    append_quoted(message, line, min_size(size, MAX_QUOTED));
    buffer_printf(message, "%s: %s", size > MAX_QUOTED ? "..." : "", cause);
}

static void read_lines(ConfigTxt *config, const Buffer *text, ConfigComplaint complain, void *context)
{
    for (size_t at = 0, number = 1; at < text->size; number++) {
        const char *line = buffer_text(text) + at;
        const char *end = memchr(line, '\n', text->size - at);
        size_t size = end ? (size_t)(end - line) : text->size - at;
        char statement[MAX_STATEMENT];
        extract_statement(line, size, statement);
        const char *cause = read_statement(config, statement);
        if (cause && complain) {
            Buffer message = {0};
            word_complaint(&message, number, line, size, cause);
            complain(context, buffer_text(&message));
            buffer_free(&message);
        }
        at += size + 1;
    }
}

ConfigTxt config_txt_read(const Source *file, ConfigComplaint complain, void *context)
{
    ConfigTxt config = {0};
    Buffer bytes = {0};
    Buffer text = {0};
    Error error = {"the file is too large to be a list of settings"};
    if (file->size == 0)
        return config;
    if (file->size <= MAX_FILE_SIZE && source_append(file, 0, file->size, &bytes) &&
        text_file_decode(bytes.data, bytes.size, &text, &error))
        read_lines(&config, &text, complain, context);
    else if (complain)
        complain(context, error.message);
    buffer_free(&bytes);
    buffer_free(&text);
    return config;
}

uint32_t config_baud(uint8_t r1, uint8_t r5, uint8_t r9)
{
    static const uint32_t rates[CUSTOM_BAUD] = {1200,  2400,  4800,   9600,   19200,  38400,  57600,  115200, 28800,
                                                76800, 62500, 125000, 250000, 230400, 345600, 691200, 921600};
    uint32_t divisor = (uint32_t)r5 << 8 | r9;
    if (r1 == CUSTOM_BAUD)
        return divisor ? BAUD_CLOCK / divisor : 0;
    return r1 < CUSTOM_BAUD ? rates[r1] : 0;
}
