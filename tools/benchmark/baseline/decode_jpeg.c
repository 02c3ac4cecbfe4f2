// The baseline for start-up: a process that does nothing but decode one JPEG file into memory.
#include <stdio.h>
#include <stdlib.h>

#include <jpeglib.h>

int main(int argc, char **argv)
{
    FILE *file = fopen(argv[argc - 1], "rb");
    if (!file)
        return EXIT_FAILURE;
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    jpeg.err = jpeg_std_error(&errors);
    jpeg_create_decompress(&jpeg);
    jpeg_stdio_src(&jpeg, file);
    jpeg_read_header(&jpeg, TRUE);
    jpeg_start_decompress(&jpeg);
    // Each row goes over the last, so that this pays for no memory.
    static JSAMPLE row[JPEG_MAX_DIMENSION * 4];
    while (jpeg.output_scanline < jpeg.output_height)
        jpeg_read_scanlines(&jpeg, &(JSAMPROW){row}, 1);
    jpeg_destroy_decompress(&jpeg);
    fclose(file);
    return EXIT_SUCCESS;
}
