#include "core/dgus/display/packets.h"

enum { HEADER_WORDS = 2, END_MARK = 0xFF, SKIP_MARK = 0xFE };

PacketList packets_open(Brush *brush, uint32_t vp)
{
    PacketList list = {.brush = brush, .vp = vp, .words_left = VRAM_BANK_WORDS};
    uint8_t header[2 * HEADER_WORDS] = {0};
    packets_read(&list, header, HEADER_WORDS);
    list.command = be16(header);
    list.remaining = be16(header + 2);
    return list;
}

bool packets_read(PacketList *list, uint8_t *bytes, size_t words)
{
    if (words > list->words_left)
        return false;
    view_read(&list->brush->ram, list->vp, bytes, 2 * words);
    list->vp = vp_plus(list->vp, words);
    list->words_left -= words;
    return true;
}

PacketMark packets_next(PacketList *list, uint8_t *packet, size_t words, size_t marked_word)
{
    if (list->remaining == 0 || !packets_read(list, packet, words) || packet[2 * marked_word] == END_MARK ||
        brush_is_spent(list->brush))
        return PACKET_END;
    list->remaining--;
    return packet[2 * marked_word] == SKIP_MARK ? PACKET_SKIPPED : PACKET_DRAWN;
}
