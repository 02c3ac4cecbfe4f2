// The header that ICLs, WAEs and grey fonts share: a magic, a CRC, the length and the kind.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"

typedef enum DgusFileKind {
    DGUS_FILE_NONE,
    DGUS_FILE_GREY_FONT,
    DGUS_FILE_GREY_FONT_SET,
    DGUS_FILE_WAE,
    DGUS_FILE_ICL
} DgusFileKind;

enum { DGUS_HEADER_SIZE = 13, DGUS_HEADER_CRC_AT = 6, DGUS_HEADER_LENGTH_AT = 8, DGUS_HEADER_KIND_AT = 12 };

DgusFileKind dgus_header_kind(const Source *file);

// Checks the kind, and that the file is as long as it says. This reads only the header.
bool dgus_header_check(const Source *file, DgusFileKind kind, Error *error);

// This reads the whole file.
bool dgus_header_crc_matches(const Source *file);
