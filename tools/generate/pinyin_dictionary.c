// Turns the readings of the Unicode Han Database into the built-in dictionary of assets/pinyin.h.
//
//     pinyin_dictionary OUTPUT.c Unihan_Readings.txt.bz2
#include <bzlib.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "assets/pinyin.h"
#include "tools/generate/c_source.h"

enum { MAX_READINGS = 100000 };

typedef struct Reading {
    char syllable[PINYIN_MAX_LETTERS + 1];
    uint16_t code;
    long weight;
} Reading;

static Reading readings[MAX_READINGS];
static size_t reading_count;
static iconv_t to_gbk;

// 0 for a character that GBK lacks.
static uint16_t gbk_code(uint32_t character)
{
    uint8_t wide[4], narrow[2];
    put_be32(wide, character);
    char *in = (char *)wide, *out = (char *)narrow;
    size_t in_left = sizeof wide, out_left = sizeof narrow;
    return iconv(to_gbk, &in, &in_left, &out, &out_left) == 0 && out_left == 0 ? be16(narrow) : 0;
}

// The lines of one character are together, so a reading that it already has is among the last.
static void add_reading(const char *syllable, uint16_t code, long weight)
{
    for (size_t i = reading_count; i-- > 0 && readings[i].code == code;) {
        if (strcmp(readings[i].syllable, syllable) == 0) {
            readings[i].weight += weight;
            return;
        }
    }
    if (reading_count == MAX_READINGS)
        generator_fail("pinyin dictionary", "too many readings");
    Reading *reading = &readings[reading_count++];
    *reading = (Reading){.code = code, .weight = weight};
    memcpy(reading->syllable, syllable, strlen(syllable) + 1);
}

// Reads one letter without its tone mark; 0 for anything else.
static char next_letter(const char **text)
{
    static const char *const marked[] = {"aāáǎà", "eēéěè", "iīíǐì", "oōóǒò", "uūúǔù", "vüǖǘǚǜ", "nńňǹ"};
    if (**text >= 'a' && **text <= 'z')
        return *(*text)++;
    for (size_t i = 0; i < COUNT_OF(marked); i++) {
        for (const char *form = marked[i] + 1; *form; form += 2) {
            if (strncmp(*text, form, 2) == 0) {
                *text += 2;
                return marked[i][0];
            }
        }
    }
    return 0;
}

// A value is "xíng", "131.140:háng" with a place in a dictionary, or "xíng(2943)" with a count in a corpus.
static void add_value(const char *value, uint16_t code)
{
    const char *colon = strchr(value, ':'), *text = colon ? colon + 1 : value;
    char syllable[PINYIN_MAX_LETTERS + 1] = "";
    size_t length = 0;
    while (length < PINYIN_MAX_LETTERS && (syllable[length] = next_letter(&text)) != 0)
        length++;
    if (length == 0 || (*text != '\0' && *text != '('))
        return;
    long weight = *text == '(' ? strtol(text + 1, NULL, 10) : 1;
    add_reading(syllable, code, weight);
    // People type lüe and nüe with either letter.
    if (strcmp(syllable + 1, "ve") == 0)
        add_reading((char[]){syllable[0], 'u', 'e', '\0'}, code, weight);
}

// A line is "U+884C<tab>FIELD<tab>VALUE VALUE". These fields give the readings of modern Mandarin.
static void add_line(char *line)
{
    static const char *const fields[] = {"\tkHanyuPinlu\t", "\tkMandarin\t", "\tkTGHZ2013\t", "\tkXHC1983\t"};
    if (strncmp(line, "U+", 2) != 0)
        return;
    char *rest;
    uint32_t character = (uint32_t)strtoul(line + 2, &rest, 16);
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        uint16_t code = strncmp(rest, fields[i], strlen(fields[i])) == 0 ? gbk_code(character) : 0;
        if (code)
            for (char *value = strtok(rest + strlen(fields[i]), " "); value; value = strtok(NULL, " "))
                add_value(value, code);
    }
}

static void add_database(const char *path)
{
    BZFILE *input = BZ2_bzopen(path, "rb");
    if (!input)
        generator_fail(path, "cannot be read");
    Buffer text = {0};
    char piece[1 << 16];
    int size;
    while ((size = BZ2_bzread(input, piece, sizeof piece)) > 0)
        buffer_append(&text, piece, (size_t)size);
    BZ2_bzclose(input);
    if (size < 0 || text.failed || text.size == 0)
        generator_fail(path, "cannot be unpacked");
    for (char *line = (char *)text.data, *end; (end = strchr(line, '\n')) != NULL; line = end + 1) {
        *end = '\0';
        add_line(line);
    }
    buffer_free(&text);
}

// GB2312's first row of symbols, after the marks that it keeps among its full-width ASCII.
static void add_punctuation(void)
{
    static const char marks[] = ",?!:;()";
    for (size_t i = 0; marks[i]; i++)
        add_reading("bd", (uint16_t)(0xA380 + marks[i]), (long)(sizeof marks - i));
    for (unsigned code = 0xA1A2; code <= 0xA1FE; code++)
        add_reading("bd", (uint16_t)code, 0);
}

// The corpus counts traditional forms as often as simplified ones, so those of GB2312 are put first.
static int compare_readings(const void *first, const void *second)
{
    const Reading *a = first, *b = second;
    int order = strcmp(a->syllable, b->syllable);
    if (order == 0)
        order = (hanzi_set_of(a->code) == HANZI_GBK) - (hanzi_set_of(b->code) == HANZI_GBK);
    if (order == 0)
        order = (a->weight < b->weight) - (a->weight > b->weight);
    return order ? order : a->code - b->code;
}

static size_t end_of_syllable(size_t first)
{
    size_t end = first;
    while (end < reading_count && strcmp(readings[end].syllable, readings[first].syllable) == 0)
        end++;
    return end;
}

static void build_dictionary(Buffer *dictionary)
{
    qsort(readings, reading_count, sizeof *readings, compare_readings);
    size_t index_size = PINYIN_ENTRY_SIZE; // with an empty entry to end it
    for (size_t first = 0; first < reading_count; first = end_of_syllable(first))
        index_size += PINYIN_ENTRY_SIZE;
    for (size_t first = 0; first < reading_count; first = end_of_syllable(first)) {
        buffer_append_text(dictionary, readings[first].syllable);
        buffer_pad(dictionary, dictionary->size + PINYIN_MAX_LETTERS - strlen(readings[first].syllable), 0);
        buffer_append_be(dictionary, index_size / 2 + first, 3);
        buffer_append_be(dictionary, end_of_syllable(first) - first, 2);
        buffer_append_text(dictionary, PINYIN_TAG);
    }
    buffer_pad(dictionary, index_size, 0);
    for (size_t i = 0; i < reading_count; i++)
        buffer_append_be(dictionary, readings[i].code, 2);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        generator_fail("usage", "pinyin_dictionary OUTPUT.c Unihan_Readings.txt.bz2");
    to_gbk = iconv_open("GBK", "UTF-32BE");
    if ((intptr_t)to_gbk == -1)
        generator_fail("iconv", "GBK is not supported");
    add_database(argv[2]);
    iconv_close(to_gbk);
    if (reading_count == 0)
        generator_fail(argv[2], "holds no readings");
    add_punctuation();
    Buffer dictionary = {0};
    build_dictionary(&dictionary);
    if (dictionary.failed)
        generator_fail("pinyin dictionary", "out of memory");
    FILE *output = generated_open(argv[1]);
    fprintf(output, "#include \"assets/pinyin.h\"\nconst size_t pinyin_built_in_size = %zu;\n", dictionary.size);
    fputs("const char pinyin_built_in[] =\n", output);
    write_c_string(output, dictionary.data, dictionary.size);
    fputs(";\n", output);
    generated_close(output, argv[1]);
    buffer_free(&dictionary);
    return 0;
}
