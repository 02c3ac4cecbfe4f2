#include "dgus.h"

enum { WRITE = 0x82, READ = 0x83, LONGEST_TEXT = 30 };
enum { LENGTH_AT = 2, COMMAND_AT, VP_AT, COUNT_AT = 6, WORDS_AT };

static void send_frame(uint8_t command, uint16_t vp, const uint8_t *data, size_t size)
{
    const uint8_t head[] = {0x5A, 0xA5, (uint8_t)(3 + size), command, (uint8_t)(vp >> 8), (uint8_t)vp};
    board_send(head, sizeof head);
    board_send(data, size);
}

void dgus_write_word(uint16_t vp, int16_t value)
{
    const uint8_t data[] = {(uint8_t)((uint16_t)value >> 8), (uint8_t)value};
    send_frame(WRITE, vp, data, sizeof data);
}

void dgus_write_text(uint16_t vp, const char *text)
{
    uint8_t data[LONGEST_TEXT + 2];
    size_t size = 0;
    for (; text[size] && size < LONGEST_TEXT; size++)
        data[size] = (uint8_t)text[size];
    // Without these, the end of a longer text before it would still show.
    data[size] = data[size + 1] = 0xFF;
    send_frame(WRITE, vp, data, size + 2);
}

void dgus_ask(uint16_t vp, uint8_t words)
{
    send_frame(READ, vp, &words, 1);
}

static uint16_t word_at(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] << 8 | bytes[1]);
}

void dgus_read_byte(DgusReader *reader, uint8_t byte, DgusHandler *handler, void *context)
{
    uint8_t *frame = reader->frame;
    if (reader->size == 1 && byte != 0xA5)
        reader->size = 0;
    if (reader->size == 0 && byte != 0x5A)
        return;
    frame[reader->size++] = byte;
    if (reader->size <= LENGTH_AT || reader->size < (size_t)COMMAND_AT + frame[LENGTH_AT])
        return;
    uint16_t vp = word_at(frame + VP_AT);
    for (size_t at = WORDS_AT; frame[COMMAND_AT] == READ && at + 2 <= reader->size; at += 2)
        handler(context, vp++, (int16_t)word_at(frame + at));
    reader->size = 0;
}
