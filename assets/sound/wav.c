#include "assets/sound/wav.h"

#include <string.h>

enum { RIFF_HEADER_SIZE = 12, CHUNK_HEADER_SIZE = 8, MOST_CHUNKS = 256, FORMAT_PCM = 1, FORMAT_EXTENSIBLE = 0xFFFE };

static void read_format(const Source *chunk, Wav *wav)
{
    uint8_t format[16];
    source_read(chunk, 0, format, sizeof format);
    wav->is_pcm = le16(format) == FORMAT_PCM || le16(format) == FORMAT_EXTENSIBLE;
    wav->channels = le16(format + 2);
    wav->rate = le32(format + 4);
    wav->bits = le16(format + 14);
}

bool wav_open(const Source *file, Wav *wav, Error *error)
{
    uint8_t header[RIFF_HEADER_SIZE];
    *wav = (Wav){0};
    if (!source_read(file, 0, header, sizeof header) || memcmp(header, "RIFF", 4) != 0 ||
        memcmp(header + 8, "WAVE", 4) != 0)
        return FAIL(error, "%s", file->size ? "it is not a RIFF WAV file" : "the file is empty");
    size_t at = RIFF_HEADER_SIZE;
    for (int seen = 0; seen < MOST_CHUNKS && source_read(file, at, header, CHUNK_HEADER_SIZE); seen++) {
        Source chunk = source_part(file, at + CHUNK_HEADER_SIZE, le32(header + 4));
        if (memcmp(header, "fmt ", 4) == 0)
            read_format(&chunk, wav);
        if (memcmp(header, "data", 4) == 0) {
            wav->data = chunk;
            return true;
        }
        at += CHUNK_HEADER_SIZE + chunk.size + chunk.size % 2;
    }
    return FAIL(error, "it has no data chunk");
}

bool wav_suits_panel(const Wav *wav)
{
    return wav->is_pcm && wav->channels == 1 && wav->bits == 16 && wav->rate == 32000;
}

void pcm_append(Buffer *samples, const Source *data)
{
    size_t size = data->size & ~(size_t)1;
    uint8_t *bytes = size > 0 ? buffer_extend(samples, size) : NULL;
    if (!bytes)
        return;
    source_read(data, 0, bytes, size);
    for (size_t at = 0; at < size; at += 2)
        memcpy(bytes + at, &(uint16_t){le16(bytes + at)}, 2);
}
