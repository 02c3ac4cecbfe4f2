#include "tools/cards/image_writers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

#include "assets/base/crc.h"
#include "assets/pictures/rgb565.h"

enum { ICL_INDEX_START = 0x10, ICL_RECORD_HEADER_SIZE = 10, START_OF_SCAN = 0xDA, ICO_INDEX_SIZE = 0x40000 };

void write_jpeg(Buffer *file, const Surface *picture, int quality)
{
    struct jpeg_compress_struct jpeg;
    struct jpeg_error_mgr errors;
    jpeg.err = jpeg_std_error(&errors);
    jpeg_create_compress(&jpeg);
    unsigned char *bytes = NULL;
    unsigned long size = 0;
    jpeg_mem_dest(&jpeg, &bytes, &size);
    jpeg.image_width = (JDIMENSION)picture->width;
    jpeg.image_height = (JDIMENSION)picture->height;
    jpeg.input_components = 3;
    jpeg.in_color_space = JCS_RGB;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, quality, TRUE);
    jpeg.comp_info[0].h_samp_factor = jpeg.comp_info[0].v_samp_factor = 1;
    jpeg_start_compress(&jpeg, TRUE);
    uint8_t row[3 * SURFACE_MAX_SIDE];
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++)
            put_be(row + 3 * (size_t)x, surface_row(picture, y)[x], 3);
        jpeg_write_scanlines(&jpeg, &(JSAMPROW){row}, 1);
    }
    jpeg_finish_compress(&jpeg);
    buffer_append(file, bytes, size);
    jpeg_destroy_compress(&jpeg);
    free(bytes);
}

void seal_dgus_file(Buffer *file, DgusFileKind kind)
{
    memcpy(file->data, kind == DGUS_FILE_ICL ? "DGUS_3" : "DGUS_2", DGUS_HEADER_CRC_AT);
    put_be32(file->data + DGUS_HEADER_LENGTH_AT, (uint32_t)(file->size - DGUS_HEADER_LENGTH_AT));
    file->data[DGUS_HEADER_KIND_AT] = (uint8_t)kind;
    put_le16(file->data + DGUS_HEADER_CRC_AT,
             crc16(file->data + DGUS_HEADER_LENGTH_AT, file->size - DGUS_HEADER_LENGTH_AT));
}

static size_t rounded_up(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

static void append_icl_record(Buffer *file, const Surface *picture, IclLayout layout, int quality)
{
    Buffer jpeg = {0};
    write_jpeg(&jpeg, picture, quality);
    size_t scan_marker = 2;
    while (jpeg.data[scan_marker + 1] != START_OF_SCAN)
        scan_marker += 2U + be16(jpeg.data + scan_marker + 2);
    size_t headers = scan_marker + 2 + be16(jpeg.data + scan_marker + 2);
    bool pads = layout != ICL_UNPADDED;
    size_t filler = pads ? rounded_up(ICL_RECORD_HEADER_SIZE + headers, 4) - ICL_RECORD_HEADER_SIZE - headers : 0;
    size_t scan = pads ? rounded_up(jpeg.size - headers + 8, 4) : jpeg.size - headers;
    put_be16(jpeg.data + scan_marker + 2, (unsigned)(be16(jpeg.data + scan_marker + 2) + filler));
    buffer_append_be(file, (uint64_t)picture->width, 2);
    buffer_append_be(file, (uint64_t)picture->height, 2);
    buffer_append_be(file, headers + filler, 2);
    buffer_append_be(file, scan, 4);
    buffer_append(file, jpeg.data, headers);
    buffer_pad(file, file->size + filler, 0xFF);
    size_t end = file->size + scan;
    buffer_append(file, jpeg.data + headers, jpeg.size - headers);
    buffer_pad(file, layout == ICL_2K_ALIGNED ? rounded_up(end, 2048) : end, 0);
    buffer_free(&jpeg);
}

void write_icl(Buffer *file, const NumberedImage *images, size_t count, IclLayout layout, int quality)
{
    int highest = 0;
    for (size_t i = 0; i < count; i++)
        highest = max_int(highest, images[i].id);
    buffer_pad(file, ICL_INDEX_START + 4 * ((size_t)highest + 1), 0);
    put_be16(file->data + DGUS_HEADER_SIZE, (unsigned)highest);
    for (size_t i = 0; i < count; i++) {
        put_be32(file->data + ICL_INDEX_START + 4 * (size_t)images[i].id, (uint32_t)file->size);
        append_icl_record(file, &images[i].surface, layout, quality);
    }
    seal_dgus_file(file, DGUS_FILE_ICL);
}

void write_raw_ico(Buffer *file, const NumberedImage *images, size_t count)
{
    buffer_pad(file, ICO_INDEX_SIZE, 0);
    for (size_t i = 0; i < count; i++) {
        const Surface *icon = &images[i].surface;
        uint8_t *entry = file->data + 8 * (size_t)images[i].id;
        entry[0] = (uint8_t)icon->width;
        entry[1] = (uint8_t)icon->height;
        put_be32(entry + 2,
                 (uint32_t)(icon->width >> 8) << 30 | (uint32_t)(icon->height >> 8) << 28 | (uint32_t)(file->size / 2));
        put_be16(entry + 6, colour_to_565(icon->pixels[0]));
        rgb565_append(file, icon);
    }
}
