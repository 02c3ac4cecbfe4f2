// The system variables while the second CPU runs a program of the user's.
#include "tests/dgus2/host.h"

// It loops at address 0 and does nothing.
static void add_8051_program(void)
{
    Buffer file = {0};
    append_hex(&file, "80 FE");
    buffer_pad(&file, 0xFA, 0xFF);
    buffer_append_text(&file, "DWINT5");
    builder_add(&bench.card, "T5L51.bin", &file);
}

static void install_dwin_os_program(const char *hex)
{
    set_vp(0x8000, "%s", hex);
    host_writes(0x0006, "5A10 8000");
}

TEST(an_8051_program_is_left_the_kernels_variables)
{
    add_8051_program();
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    set_vp(0x009C, "5AA5 1802 1C17 3B3B");
    set_vp(0x000C, "5A80 0150");
    set_vp(0x0380, "5A01 6000");
    tap(20, 20);
    wait_ms(1100);
    expect_reply("");
    expect_vp(0x0F00, "5A50 0001");
    expect_vp(0x0010, "0000 0000 0000 0000");
    expect_vp(0x009C, "5AA5");
    expect_vp(0x000C, "5A80");
    expect_vp(0x0301, "0000");
}

// The T5L guide's example for 0x0F00: wait for its 5A, and here copy that word to 0x6000.
TEST(a_dwin_os_program_sees_an_upload)
{
    add_touch(&bench.controls, RETURN_KEY);
    boot_t5l();
    install_dwin_os_program("03000F00 010A0101 230A5A82 03006000 010A0001 27000405");
    tap(20, 20);
    wait_ms(40);
    expect_reply(RETURN_KEY_UPLOAD);
    expect_vp(0x6000, "5A50");
    expect_vp(0x0F00, "0050 0001");
}

// It waits for the seconds to be 2, and then sends them through the mailbox.
TEST(a_dwin_os_program_sees_the_clock_run)
{
    boot_t5l();
    install_dwin_os_program("03000013 010A0101 230A0282 030A5A00 030C1301 03000F00 010A0002 27000407");
    wait_ms(1900);
    expect_reply("");
    wait_ms(200);
    expect_reply("5A A5 06 83 0013 01 0200");
}

TEST(a_dwin_os_program_gives_a_t5_the_mailbox)
{
    boot_t5();
    install_dwin_os_program("27000400");
    host_sends_frame("82 0F00 5A80 0001");
    expect_reply(ACK "5A A5 06 83 8000 01 2700");
    expect_vp(0x0F00, "0080 0001");
}
