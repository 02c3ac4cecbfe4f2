#include "core/dgus/lint/lint.h"

#include "core/dgus/dgus.h"

void lint_free(Lint *lint)
{
    *lint = (Lint){0};
}

void lint_boot(Dgus *dgus)
{
    lint_free(&dgus->lint);
}

void lint_project(Dgus *dgus)
{
    (void)dgus;
}

void lint_frame(Dgus *dgus, const uint8_t *body, size_t size)
{
    (void)dgus;
    (void)body;
    (void)size;
}

void lint_noise(Dgus *dgus, const uint8_t *bytes, size_t size)
{
    // Some libraries pad their frames with zeros, which does no harm.
    while (size > 0 && bytes[size - 1] == 0)
        size--;
    if (size == 0)
        return;
    Buffer shown = {0};
    buffer_append_hex(&shown, bytes, min_size(size, 8));
    diagnose(dgus->panel, DIAGNOSTIC_FRAME_LENGTH,
             "bytes outside any frame are skipped, starting %s; if they belong to the frame before, its length byte is "
             "too small",
             buffer_text(&shown));
    buffer_free(&shown);
}

void lint_host_write(Dgus *dgus, uint32_t vp, const uint8_t *bytes, size_t size)
{
    (void)dgus;
    (void)vp;
    (void)bytes;
    (void)size;
}

void lint_curve_fed(Dgus *dgus, int channel)
{
    dgus->lint.curves_fed |= 1U << channel;
}
