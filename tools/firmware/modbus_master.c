// A Modbus RTU master on UART4, at 9600 baud. Ten times a second it reads holding register 0 of device 1 into
// VP 0x5000, the room temperature of the demo. VP 0x7000 counts the polls that got no good answer.
#include "t5l.h"

#define VALUE_VP 0x5000
#define FAILURES_VP 0x7000
#define POLL_MS 100
#define ANSWER_TIMEOUT_MS 80
#define END_OF_FRAME_MS 4

T5L_PIN(rs485_sends, 0, 0);

static volatile uint8_t since_poll, since_byte;
static volatile uint8_t answer[16], answer_size;

void tick(void) __interrupt(TIMER2_INTERRUPT)
{
    TF2 = 0;
    since_poll++;
    since_byte++;
}

void receive(void) __interrupt(UART4_RX_INTERRUPT)
{
    if (answer_size < sizeof answer)
        answer[answer_size++] = SBUF2_RX;
    SCON2R &= ~1;
    since_byte = 0;
}

static uint16_t crc(const volatile uint8_t *bytes, uint8_t size)
{
    uint16_t sum = 0xFFFF;
    while (size-- > 0) {
        sum ^= *bytes++;
        for (uint8_t bit = 0; bit < 8; bit++)
            sum = sum & 1 ? sum >> 1 ^ 0xA001 : sum >> 1;
    }
    return sum;
}

static void send(uint8_t byte)
{
    SBUF2_TX = byte;
    while (!(SCON2T & 1)) {
    }
    SCON2T &= ~1;
}

static void ask(void)
{
    static const uint8_t request[] = {1, 3, 0, 0, 0, 1};
    uint16_t sum = crc(request, sizeof request);
    rs485_sends = 1;
    for (uint8_t i = 0; i < sizeof request; i++)
        send(request[i]);
    send(sum);
    send(sum >> 8);
    rs485_sends = 0;
    answer_size = 0;
}

static uint8_t await_answer(void)
{
    while (since_poll < ANSWER_TIMEOUT_MS && (answer_size == 0 || since_byte < END_OF_FRAME_MS)) {
    }
    return answer_size == 7 && answer[0] == 1 && answer[1] == 3 && crc(answer, 7) == 0;
}

void main(void)
{
    t5l_start();
    rs485_sends = 0;
    P0MDOUT = 0x01;
    SET_PAIR(BODE2_DIV_H, BODE2_DIV_L, UART45_DIVISOR(9600));
    SCON2T = SCON2R = 0x80;
    TIMER2_START(1000);
    ET2 = ES2R = EA = 1;
    for (;;) {
        since_poll = 0;
        ask();
        if (await_answer())
            vp_write(VALUE_VP, answer[3] << 8 | answer[4]);
        else
            vp_write(FAILURES_VP, vp_read(FAILURES_VP) + 1);
        while (since_poll < POLL_MS) {
        }
    }
}
