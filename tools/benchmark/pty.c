// The emulator's pty beside a bare one whose other end only echoes.
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "tools/benchmark/measure.h"

enum {
    REQUESTS_A_ROUND = 51,
    REQUEST_ROUNDS = 201,
    STREAM_FRAMES = 20000,
    STREAM_ROUNDS = 21,
    ACK_SIZE = 6,
    REPLY_SIZE = 9
};
enum { SOAK_SESSIONS = 1000, SOAK_BATCHES = 50, SOAK_BATCH_PAIRS = 100 };

static const uint8_t request[] = {0x5A, 0xA5, 0x04, 0x83, 0x60, 0x00, 0x01};
static const uint8_t write_frame[] = {0x5A, 0xA5, 0x05, 0x82, 0x60, 0x00, 0x12, 0x34};

typedef struct Ptys {
    int emulator, echo;
} Ptys;

static void send_all(int port, const uint8_t *bytes, size_t size)
{
    if (write(port, bytes, size) != (ssize_t)size)
        give_up("a write to the pty failed");
}

static void receive_all(int port, uint8_t *bytes, size_t size)
{
    for (ssize_t got; size > 0; bytes += got, size -= (size_t)got)
        if ((got = read(port, bytes, size)) <= 0)
            give_up("a read from the pty failed");
}

static pid_t start_echo(int *port)
{
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    struct termios settings;
    if (master < 0 || unlockpt(master) != 0 || (*port = open(ptsname(master), O_RDWR | O_NOCTTY)) < 0 ||
        tcgetattr(*port, &settings) != 0)
        give_up("cannot make a pty");
    cfmakeraw(&settings);
    tcsetattr(*port, TCSANOW, &settings);
    pid_t process = fork();
    uint8_t bytes[16384];
    for (ssize_t size; process == 0;)
        if ((size = read(master, bytes, sizeof bytes)) <= 0 || write(master, bytes, (size_t)size) != size)
            _exit(0);
    close(master);
    return process;
}

static double round_trip(int port, size_t reply_size)
{
    double times[REQUESTS_A_ROUND];
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        uint8_t reply[REPLY_SIZE];
        double before = seconds_now();
        send_all(port, request, sizeof request);
        receive_all(port, reply, reply_size);
        times[i] = seconds_now() - before;
    }
    return median(times, COUNT_OF(times));
}

static double emulator_round_trip(void *ptys)
{
    return round_trip(((Ptys *)ptys)->emulator, REPLY_SIZE);
}

static double echo_round_trip(void *ptys)
{
    return round_trip(((Ptys *)ptys)->echo, sizeof request);
}

// Each frame is a write of its own, as hosts send them. What comes back is read in passing.
static double stream(int port, size_t reply_size)
{
    enum { FRAMES_BETWEEN_READS = 64 };
    static uint8_t replies[STREAM_FRAMES * sizeof write_frame];
    size_t received = 0;
    double before = seconds_now();
    for (int frame = 1; frame <= STREAM_FRAMES; frame++) {
        send_all(port, write_frame, sizeof write_frame);
        if (frame % FRAMES_BETWEEN_READS == 0 && poll(&(struct pollfd){port, POLLIN, 0}, 1, 0) > 0)
            received += (size_t)read(port, replies, sizeof replies);
    }
    receive_all(port, replies, STREAM_FRAMES * reply_size - received);
    return (seconds_now() - before) / STREAM_FRAMES;
}

static double emulator_stream(void *ptys)
{
    return stream(((Ptys *)ptys)->emulator, ACK_SIZE);
}

static double echo_stream(void *ptys)
{
    return stream(((Ptys *)ptys)->echo, sizeof write_frame);
}

void measure_pty(const Inputs *inputs)
{
    Ptys ptys;
    pid_t echo = start_echo(&ptys.echo);
    pid_t emulator = start_on_pty(inputs, false, &ptys.emulator);
    report_cost("Read request to reply on the pty", "a bare pty echo",
                compare(emulator_round_trip, echo_round_trip, &ptys, REQUEST_ROUNDS), 1.3);
    report_rate("One of a stream of writes through the pty", "the same through the echo",
                compare(emulator_stream, echo_stream, &ptys, STREAM_ROUNDS), 0.7);
    stop_program(emulator);
    stop_program(echo);
    close(ptys.emulator);
    close(ptys.echo);
}

// Writes a counter and reads it back, again and again. Every byte of every reply is checked.
static void soak_batch(int port, unsigned *counter)
{
    uint8_t sent[SOAK_BATCH_PAIRS][sizeof write_frame + sizeof request];
    uint8_t expected[SOAK_BATCH_PAIRS][ACK_SIZE + REPLY_SIZE];
    uint8_t received[sizeof expected];
    for (int pair = 0; pair < SOAK_BATCH_PAIRS; pair++, ++*counter) {
        memcpy(sent[pair], write_frame, sizeof write_frame);
        put_be16(sent[pair] + sizeof write_frame - 2, *counter);
        memcpy(sent[pair] + sizeof write_frame, request, sizeof request);
        memcpy(expected[pair],
               (const uint8_t[]){0x5A, 0xA5, 0x03, 0x82, 0x4F, 0x4B, 0x5A, 0xA5, 0x06, 0x83, 0x60, 0x00, 0x01},
               sizeof expected[pair] - 2);
        put_be16(expected[pair] + sizeof expected[pair] - 2, *counter);
    }
    send_all(port, (const uint8_t *)sent, sizeof sent);
    receive_all(port, received, sizeof received);
    if (memcmp(received, expected, sizeof received) != 0)
        give_up("a reply was wrong, after about %u frames", 2 * *counter);
}

void soak_pty(const Inputs *inputs)
{
    int port;
    pid_t emulator = start_on_pty(inputs, false, &port);
    char path[64];
    ttyname_r(port, path, sizeof path);
    unsigned counter = 0;
    double memory_early = 0;
    double before = seconds_now();
    for (int session = 0; session < SOAK_SESSIONS; session++) {
        for (int batch = 0; batch < SOAK_BATCHES; batch++)
            soak_batch(port, &counter);
        close(port);
        port = open(path, O_RDWR | O_NOCTTY);
        memory_early = session == SOAK_SESSIONS / 10 ? megabytes_in_use(emulator) : memory_early;
    }
    printf("%u frames over %d connections in %.1f s, every reply right; memory %.2f MB after a tenth, %.2f MB at the "
           "end\n",
           2 * counter, SOAK_SESSIONS, seconds_now() - before, memory_early, megabytes_in_use(emulator));
    close(port);
    stop_program(emulator);
}
