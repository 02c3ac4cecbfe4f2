#include "assets/pictures/jpeg_frame.h"

enum { MARKER = 0xFF, BASELINE = 0xC0, EXTENDED = 0xC1, PROGRESSIVE = 0xC2, START_OF_SCAN = 0xDA };
enum { COMPONENTS_AT = 9, LUMA_SAMPLING_AT = 11, HEADER_SIZE = 12 };

// The other markers of this range define tables.
static bool is_frame_marker(uint8_t marker)
{
    return marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
}

static bool find_frame(const Source *file, uint8_t header[HEADER_SIZE])
{
    size_t at = 2;
    while (source_read(file, at, header, HEADER_SIZE) && header[0] == MARKER && header[1] != START_OF_SCAN) {
        if (is_frame_marker(header[1]))
            return true;
        at += header[1] == MARKER ? 1 : 2 + (size_t)be16(header + 2);
    }
    return false;
}

bool jpeg_is_baseline(const Source *file, Error *error)
{
    uint8_t header[HEADER_SIZE];
    return !find_frame(file, header) || header[1] == BASELINE || header[1] == EXTENDED ||
           FAIL(error, "it is %s; save it as a baseline JPEG",
                header[1] == PROGRESSIVE ? "progressive" : "not baseline");
}

bool jpeg_has_usual_sampling(const Source *file, Error *error)
{
    uint8_t header[HEADER_SIZE];
    if (!find_frame(file, header))
        return true;
    if (header[COMPONENTS_AT] != 3)
        return FAIL(error, "it is not in the usual three colour components; save it as an RGB picture");
    unsigned sampling = header[LUMA_SAMPLING_AT];
    return sampling == 0x11 || sampling == 0x22 || sampling == 0x41 ||
           FAIL(error, "its chroma is subsampled %ux%u; save it as 4:4:4 or 4:2:0", sampling >> 4, sampling & 0x0F);
}
