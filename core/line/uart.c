#include "core/line/uart.h"

#include <inttypes.h>
#include <stdio.h>

#include "core/panel.h"

enum { MAX_UNTAKEN = 16 << 20, BAUD_TOLERANCE_PERCENT = 3, BITS_A_BYTE = 10 };

// A host that is this far ahead of its wire is told so.
#define FLOOD_BACKLOG SECONDS(1)

static bool is_main(const Uart *uart)
{
    return uart->number == uart->panel->model->main_uart;
}

static uint32_t host_rate(const Uart *uart)
{
    bool is_given = uart->host_baud == 0 && is_main(uart);
    return is_given ? (uint32_t)setting_or(&uart->panel->settings, SETTING_HOST_BAUD, 0) : uart->host_baud;
}

static bool rates_agree(const Uart *uart)
{
    uint32_t host = host_rate(uart);
    uint64_t difference = uart->baud > host ? uart->baud - host : host - uart->baud;
    return uart->baud == 0 || host == 0 || 100 * difference <= (uint64_t)BAUD_TOLERANCE_PERCENT * uart->baud;
}

static Time time_of_a_byte(const Uart *uart)
{
    return uart->baud > 0 ? (SECONDS(BITS_A_BYTE) + uart->baud / 2) / uart->baud : 0;
}

static Time pace(const Uart *uart)
{
    return panel_has_real_timing(uart->panel) && !uart->self_paced ? time_of_a_byte(uart) : 0;
}

static bool is_faulty(const Uart *uart, const Lane *lane)
{
    return is_main(uart) && faults_touch_bytes(&lane->faults, &uart->panel->settings);
}

static Time power_cut_at(const Panel *panel)
{
    return panel->settings.given[SETTING_POWER_CUT] ? (Time)panel->settings.values[SETTING_POWER_CUT] : NEVER;
}

// The power comes down the same cable, so every UART watches for its failure.
static void schedule(Uart *uart)
{
    Time arrival = earlier(wire_next_arrival(&uart->in.wire), wire_next_arrival(&uart->out.wire));
    timer_start(&uart->timer, earlier(arrival, power_cut_at(uart->panel)));
}

void uart_expect_power_cut(Panel *panel)
{
    for (int number = 0; number < UART_COUNT; number++)
        schedule(&panel->uarts[number]);
}

static void cut_power(Panel *panel)
{
    panel->settings.given[SETTING_POWER_CUT] = false;
    for (int number = 0; number < UART_COUNT; number++)
        wire_free(&panel->uarts[number].out.wire);
    uart_expect_power_cut(panel);
    panel_reset(panel);
}

static bool is_booting(Uart *uart)
{
    if (pace(uart) == 0 || panel_now(uart->panel) >= uart->ready_at)
        return false;
    if (!uart->told_of_boot)
        diagnose(uart->panel, DIAGNOSTIC_SENT_WHILE_BOOTING,
                 "the host sent on UART%d while the panel was starting, so those bytes are lost; after power-on or a "
                 "reset, wait %" PRIu64 " ms, or repeat a request until it is answered",
                 uart->number, (uart->ready_at - uart->boot_began) / MILLISECONDS(1));
    return uart->told_of_boot = true;
}

static bool is_at_wrong_rate(Uart *uart)
{
    bool differ = !rates_agree(uart);
    if (differ && !uart->told_of_rate)
        diagnose(
            uart->panel, DIAGNOSTIC_BAUD_MISMATCH,
            "the host sends at %u baud but UART%d runs at %u, so a real panel would not understand it; make them agree",
            (unsigned)host_rate(uart), uart->number, (unsigned)uart->baud);
    uart->told_of_rate = differ;
    return differ && panel_has_real_timing(uart->panel);
}

static void reach_panel(Uart *uart, const uint8_t *bytes, size_t size)
{
    if (size > 0 && !is_booting(uart) && !is_at_wrong_rate(uart) && uart->receiver)
        uart->receiver(uart->context, bytes, size);
}

static void report_unread(Uart *uart)
{
    diagnose(uart->panel, DIAGNOSTIC_OUTPUT_UNREAD,
             "%d MB sent on UART%d have not been taken, so further bytes are dropped", MAX_UNTAKEN >> 20, uart->number);
}

static void reach_host(Uart *uart, const uint8_t *bytes, size_t size)
{
    if (fifo_size(&uart->output) + size > MAX_UNTAKEN)
        report_unread(uart);
    else
        fifo_add(&uart->output, bytes, size);
}

static void deliver(void *context)
{
    Uart *uart = context;
    Time now = panel_now(uart->panel);
    if (power_cut_at(uart->panel) <= now)
        cut_power(uart->panel);
    uint8_t bytes[256];
    for (size_t size; (size = wire_take(&uart->out.wire, now, bytes, sizeof bytes)) > 0;)
        reach_host(uart, bytes, size);
    for (size_t size; (size = wire_take(&uart->in.wire, now, bytes, sizeof bytes)) > 0;)
        reach_panel(uart, bytes, size);
    schedule(uart);
}

void uart_init(Uart *uart, Panel *panel, int number)
{
    *uart = (Uart){
        .panel = panel, .number = number, .in.faults.direction = LINE_TO_PANEL, .out.faults.direction = LINE_TO_HOST};
    char name[sizeof uart->timer.name];
    snprintf(name, sizeof name, "wire %d", number);
    scheduler_add(&panel->scheduler, &uart->timer, name, deliver, uart);
    uart->timer.survives_reset = true;
}

void uart_free(Uart *uart)
{
    wire_free(&uart->in.wire);
    wire_free(&uart->out.wire);
    fifo_free(&uart->output);
}

void uart_listen(Uart *uart, UartReceiver *receiver, void *context)
{
    uart->receiver = receiver;
    uart->context = context;
}

void uart_boot(Uart *uart, Time duration)
{
    uart->boot_began = panel_now(uart->panel);
    uart->ready_at = uart->boot_began + duration;
    uart->told_of_boot = false;
}

static void transmit(Uart *uart, const uint8_t *bytes, size_t size)
{
    Time delay = is_main(uart) ? faults_delay(&uart->out.faults, &uart->panel->settings) : 0;
    if (delay == 0 && pace(uart) == 0 && wire_is_idle(&uart->out.wire))
        reach_host(uart, bytes, size);
    else if (wire_put(&uart->out.wire, bytes, size, panel_now(uart->panel) + delay, pace(uart)))
        schedule(uart);
    else
        report_unread(uart);
}

void uart_send(Uart *uart, const uint8_t *bytes, size_t size, const char *meaning)
{
    if (!uart->self_paced)
        trace_sent(uart->panel, uart->number, bytes, size, meaning);
    bool is_garbled = panel_has_real_timing(uart->panel) && !rates_agree(uart);
    if (!is_garbled && !is_faulty(uart, &uart->out)) {
        transmit(uart, bytes, size);
        return;
    }
    Buffer spoilt = {0};
    if (is_garbled)
        faults_garble(&uart->out.faults, &uart->panel->settings, size, &spoilt);
    else
        faults_spoil(&uart->out.faults, &uart->panel->settings, bytes, size, true, &spoilt);
    transmit(uart, spoilt.data, spoilt.size);
    buffer_free(&spoilt);
}

size_t uart_take(Uart *uart, uint8_t *bytes, size_t capacity)
{
    return fifo_take(&uart->output, bytes, capacity);
}

static void watch_for_flood(Uart *uart, size_t size)
{
    Time now = panel_now(uart->panel);
    if (uart->host_busy_until <= now) {
        uart->host_busy_until = now;
        uart->told_of_flood = false;
    }
    uart->host_busy_until = earlier(uart->host_busy_until + size * time_of_a_byte(uart), END_OF_TIME);
    if (uart->told_of_flood || uart->host_busy_until <= now + FLOOD_BACKLOG)
        return;
    uart->told_of_flood = true;
    diagnose(uart->panel, DIAGNOSTIC_UART_FLOOD,
             "the host is more than a second ahead of the %u bytes a second that UART%d carries at %u baud; on a "
             "wire it would be held up, so send less or raise the rate",
             (unsigned)uart->baud / BITS_A_BYTE, uart->number, (unsigned)uart->baud);
}

static void receive(Uart *uart, const uint8_t *bytes, size_t size)
{
    if (pace(uart) == 0 && wire_is_idle(&uart->in.wire))
        reach_panel(uart, bytes, size);
    else if (wire_put(&uart->in.wire, bytes, size, panel_now(uart->panel), pace(uart)))
        schedule(uart);
    else
        diagnose(uart->panel, DIAGNOSTIC_UART_FLOOD,
                 "%d MB are waiting to reach UART%d, so further bytes are dropped; let time pass between them",
                 WIRE_CAPACITY >> 20, uart->number);
}

void uart_feed(Uart *uart, const uint8_t *bytes, size_t size)
{
    watch_for_flood(uart, size);
    if (!is_faulty(uart, &uart->in)) {
        receive(uart, bytes, size);
        return;
    }
    Buffer spoilt = {0};
    faults_spoil(&uart->in.faults, &uart->panel->settings, bytes, size, false, &spoilt);
    receive(uart, spoilt.data, spoilt.size);
    buffer_free(&spoilt);
}

Time uart_drained_at(const Uart *uart)
{
    Time drained = wire_last_arrival(&uart->in.wire);
    if (uart->self_paced && uart->self_drained_at > drained)
        drained = uart->self_drained_at;
    return drained > panel_now(uart->panel) ? drained : panel_now(uart->panel);
}

static void sync_lane(Lane *lane, Archive *archive, const char *name)
{
    archive_enter(archive, name);
    wire_sync(&lane->wire, archive);
    faults_sync(&lane->faults, archive);
    archive_leave(archive);
}

void uart_sync(Uart *uart, Archive *archive)
{
    archive_enter_item(archive, "uart", (uint64_t)uart->number);
    archive_u32(archive, "baud", &uart->baud);
    fifo_sync(&uart->output, archive, "output", MAX_UNTAKEN);
    sync_lane(&uart->in, archive, "in");
    sync_lane(&uart->out, archive, "out");
    archive_u64(archive, "boot began", &uart->boot_began);
    archive_u64(archive, "ready at", &uart->ready_at);
    archive_u64(archive, "host busy until", &uart->host_busy_until);
    archive_bool(archive, "told of boot", &uart->told_of_boot);
    archive_bool(archive, "told of rate", &uart->told_of_rate);
    archive_bool(archive, "told of flood", &uart->told_of_flood);
    archive_leave(archive);
}
