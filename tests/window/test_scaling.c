#include "emulator/window/ui/scaling.h"
#include "tests/support/unit.h"

TEST(a_pixel_that_straddles_two_is_their_average)
{
    Surface result = {0};
    scale_picture(&result, (Size){3, 1}, (Colour[]){0x204060, 0x406080}, (Size){2, 1});
    assert_memory_equal(result.pixels, ((Colour[]){0x204060, 0x305070, 0x406080}), 3 * sizeof(Colour));
    scale_picture(&result, (Size){1, 1}, (Colour[]){0x000000, 0x400000, 0x004000, 0x000040}, (Size){2, 2});
    assert_int_equal(result.pixels[0], 0x101010);
    surface_destroy(&result);
}

TEST(a_flat_colour_stays_the_same_at_any_size)
{
    enum { WIDTH = 601, HEIGHT = 7 };
    static Colour flat[WIDTH * HEIGHT];
    for (size_t i = 0; i < COUNT_OF(flat); i++)
        flat[i] = 0xFF8001;
    Surface result = {0};
    for (int width = 1; width < 2 * WIDTH; width += 53) {
        scale_picture(&result, (Size){width, width % 20 + 1}, flat, (Size){WIDTH, HEIGHT});
        for (int i = 0; i < result.width * result.height; i++)
            assert_int_equal(result.pixels[i], 0xFF8001);
    }
    surface_destroy(&result);
}
