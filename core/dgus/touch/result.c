#include "core/dgus/touch/result.h"

#include <stdio.h>

#include "core/dgus/dgus.h"

static bool is_bit_mode(uint8_t mode)
{
    return mode >= MODE_FIRST_BIT && mode <= MODE_LAST_BIT;
}

int touch_read_part(const Dgus *dgus, uint32_t vp, uint8_t mode)
{
    uint16_t word = vram_word(&dgus->ram, vp);
    return is_bit_mode(mode) ? word >> (mode - MODE_FIRST_BIT) & 1 : word_part(word, mode);
}

static unsigned merged(uint16_t word, uint8_t mode, int value)
{
    if (!is_bit_mode(mode))
        return word_with_part(word, mode, value);
    unsigned bit = 1U << (mode - MODE_FIRST_BIT);
    return value & 1 ? word | bit : word & ~bit;
}

void touch_upload(Dgus *dgus, const TouchControl *control, uint32_t vp, const uint8_t *bytes, size_t words)
{
    if (!touch_uploads(control))
        return;
    if (!dgus->touch.auto_upload)
        diagnose(dgus->panel, DIAGNOSTIC_UPLOAD_DISABLED,
                 "the %s on page %d changed 0x%04X, but automatic upload is off, so the host is not told; switch it on "
                 "in the panel's configuration, or have the host poll",
                 control->kind->name, control->page, (unsigned)vp);
    else if (dgus->kernel->upload)
        dgus->kernel->upload(dgus, vp, bytes, words);
    else
        link_send_words(dgus, vp, bytes, words, true);
}

void touch_deliver(Dgus *dgus, const TouchControl *control, uint32_t vp, const uint8_t *bytes, size_t words)
{
    dgus_store(dgus, vp, bytes, 2 * words, WRITTEN_BY_CONTROL);
    if (control)
        touch_upload(dgus, control, vp, bytes, words);
    dgus_react(dgus);
}

void touch_deliver_part(Dgus *dgus, const TouchControl *control, uint32_t vp, uint8_t mode, int value)
{
    uint8_t word[2];
    put_be16(word, merged(vram_word(&dgus->ram, vp), mode, value));
    touch_deliver(dgus, control, vp, word, 1);
}

void touch_store_part(Dgus *dgus, uint32_t vp, uint8_t mode, int value)
{
    touch_deliver_part(dgus, NULL, vp, mode, value);
}

void touch_track(Dgus *dgus, Gesture *gesture, uint32_t vp, uint8_t mode, int value)
{
    Time now = panel_now(dgus->panel);
    bool is_first = gesture->next_at == 0;
    if (is_first || (value != gesture->memo && (now >= gesture->next_at || !dgus->touch.finger.down))) {
        gesture->memo = value;
        gesture->next_at = now + dgus->touch.report_interval;
        touch_deliver_part(dgus, gesture->control, vp, mode, value);
    } else if (value != touch_read_part(dgus, vp, mode)) {
        touch_store_part(dgus, vp, mode, value);
    }
}

bool touch_go_to_page(Dgus *dgus, const TouchControl *control, int page)
{
    char cause[80];
    Point corner = rect_corner(touch_area(control));
    snprintf(cause, sizeof cause, "the button at %d,%d on page %d", corner.x, corner.y, control->page);
    return dgus_switch_page(dgus, page, cause);
}

void touch_go_to_next_page(Dgus *dgus, const TouchControl *control)
{
    if (touch_next_page(control) != NO_PAGE)
        touch_go_to_page(dgus, control, touch_next_page(control));
}

void touch_send_ram(Dgus *dgus, Uart *uart, uint32_t vp, size_t size)
{
    Buffer bytes = {0};
    if (size > 0 && buffer_extend(&bytes, size)) {
        vram_read(&dgus->ram, vp, bytes.data, size);
        uart_send(uart, bytes.data, size, "variables sent by a touch control, unframed");
    }
    buffer_free(&bytes);
}
