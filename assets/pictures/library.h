// Image libraries: files that hold many pictures or icons, each under a number.
#pragma once

#include "assets/base/error.h"
#include "assets/base/source.h"
#include "render/surface.h"

typedef struct Image {
    Surface surface;
    Colour key; // the colour that a transparent drawing leaves out
} Image;

typedef struct LibraryFormat {
    const char *name;
    // One more than the highest number that the library can hold; 0 if the file is not of this format.
    int (*capacity)(const Source *library);
    // False if the library has no such image. The number must be below the capacity.
    bool (*measure)(const Source *library, int id, Size *size);
    // For an image that `measure` has found.
    bool (*decode)(const Source *library, int id, Image *image, Error *error);
} LibraryFormat;

extern const LibraryFormat icl_format;      // T5L: JPEGs behind an index of offsets
extern const LibraryFormat raw_ico_format;  // T5, DGUS I and TA: RGB565 pixels
extern const LibraryFormat jpeg_ico_format; // T5UIC1: JPEGs behind a directory

// Appends an image of an ICL to an empty buffer, as a standard JPEG file.
bool icl_extract_jpeg(const Source *library, int id, Buffer *jpeg, Error *error);
