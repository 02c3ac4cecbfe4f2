#include "assets/sound/wae.h"

#include "assets/dgus/header.h"
#include "assets/sound/wav.h"

enum { CODEC_AT = 0x0F, INDEX_AT = 0x10, ENTRY_SIZE = 8, MOST_CLIPS = 256, LINEAR_CODES = 34, SIGN = 0x80 };

bool wae_find(const Source *file, int id, WaeClip *clip)
{
    uint8_t entry[ENTRY_SIZE];
    uint8_t codec;
    if (id < 0 || id >= MOST_CLIPS || dgus_header_kind(file) != DGUS_FILE_WAE ||
        !source_read(file, CODEC_AT, &codec, 1) ||
        !source_read(file, INDEX_AT + ENTRY_SIZE * (size_t)id, entry, sizeof entry) || be32(entry) == 0)
        return false;
    *clip = (WaeClip){source_part(file, be32(entry), be32(entry + 4)), codec != 0};
    return clip->data.size > 0;
}

// DWIN's own law, neither A-law nor mu-law: linear at first, then rising by about 4.4 % a step.
static int16_t expand(uint8_t byte)
{
    static const int16_t levels[SIGN - LINEAR_CODES] = {
        35,  37,   39,   41,   43,   45,   47,   49,   51,   53,   55,   57,   60,   64,   67,   70,   73,   76,  79,
        82,  86,   90,   94,   98,   103,  107,  112,  117,  122,  128,  133,  139,  145,  152,  159,  166,  173, 180,
        188, 196,  205,  214,  224,  234,  244,  255,  267,  279,  291,  304,  317,  332,  346,  362,  378,  394, 412,
        430, 449,  469,  490,  511,  534,  558,  582,  608,  635,  663,  693,  723,  755,  789,  824,  860,  898, 938,
        980, 1023, 1069, 1116, 1165, 1217, 1271, 1327, 1386, 1447, 1511, 1578, 1648, 1721, 1797, 1877, 1960, 2047};
    int code = byte & ~SIGN;
    int level = 16 * (code < LINEAR_CODES ? code : levels[code - LINEAR_CODES]);
    return (int16_t)(byte & SIGN ? -level : level);
}

void wae_decode(const WaeClip *clip, Buffer *samples)
{
    if (!clip->companded) {
        pcm_append(samples, &clip->data);
        return;
    }
    Buffer codes = {0};
    source_append(&clip->data, 0, clip->data.size, &codes);
    for (size_t i = 0; i < codes.size; i++)
        buffer_append(samples, &(int16_t){expand(codes.data[i])}, sizeof(int16_t));
    buffer_free(&codes);
}
