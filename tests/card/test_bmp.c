// The kinds of BMP that projects hold. Each is a picture of 2x2: red and green above blue and white.
#include "assets/pictures/picture_file.h"
#include "tests/support/unit.h"

// `rest` follows the 54 bytes of the usual headers; the pixels start `skipped` bytes into it.
static bool decode(int height, unsigned depth, unsigned compression, unsigned skipped, const char *rest,
                   Surface *picture, Error *error)
{
    Buffer hex = {0};
    Buffer file = {0};
    buffer_printf(&hex, "424D 00000000 00000000 %02X000000 28000000 02000000 %s 0100 %02X00 %02X000000", 54 + skipped,
                  height > 0 ? "02000000" : "FEFFFFFF", depth, compression);
    append_hex(&file, buffer_text(&hex));
    buffer_pad(&file, 54, 0);
    append_hex(&file, rest);
    Source source = source_from_memory(file.data, file.size);
    bool ok = picture_file_decode(&source, picture, error);
    buffer_free(&hex);
    buffer_free(&file);
    return ok;
}

static void expect_the_picture(int height, unsigned depth, unsigned compression, unsigned skipped, const char *rest)
{
    Surface picture;
    assert_true(decode(height, depth, compression, skipped, rest, &picture, NULL));
    assert_memory_equal(picture.pixels, ((Colour[]){0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF}), 4 * sizeof(Colour));
    surface_destroy(&picture);
}

TEST(rows_of_24_bits_run_either_way)
{
    expect_the_picture(2, 24, 0, 0, "FF0000 FFFFFF 0000  0000FF 00FF00 0000");
    expect_the_picture(-2, 24, 0, 0, "0000FF 00FF00 0000  FF0000 FFFFFF 0000");
}

TEST(bit_fields_of_24_bits_are_read_as_plain)
{
    expect_the_picture(2, 24, 3, 12, "0000FF00 00FF0000 FF000000  FF0000 FFFFFF 0000  0000FF 00FF00 0000");
}

TEST(other_depths_decode)
{
    expect_the_picture(2, 32, 0, 0, "FF000000 FFFFFF00  0000FF00 00FF0000");
    expect_the_picture(2, 16, 3, 12, "00F80000 E0070000 1F000000  1F00 FFFF  00F8 E007");
    expect_the_picture(2, 16, 0, 0, "1F00 FF7F  007C E003");
    expect_the_picture(2, 4, 0, 16, "0000FF00 00FF0000 FF000000 FFFFFF00  23000000 01000000");
}

TEST(a_bad_one_gives_its_cause)
{
    Surface picture;
    Error error;
    assert_false(decode(2, 24, 0, 0, "FF0000", &picture, &error));
    expect_contains(error.message, "ends before its pixels");
    assert_false(decode(2, 8, 1, 0, "", &picture, &error));
    expect_contains(error.message, "compressed");
}
