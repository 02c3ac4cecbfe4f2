#include "core/dgus/lint/lint.h"

#include <stdlib.h>

#include "core/dgus/lint/checks.h"
#include "core/storage/card_checks.h"

void lint_free(Lint *lint)
{
    claims_free(&lint->claims);
    free(lint->marks);
    *lint = (Lint){.has_seen_card = lint->has_seen_card};
}

void lint_boot(Dgus *dgus)
{
    Lint *lint = &dgus->lint;
    lint_free(lint);
    lint->claims = claims_collect(dgus);
    lint->marks = mark_variables(&lint->claims);
    if (!lint->has_seen_card)
        check_card(dgus);
    lint->has_seen_card = true;
    check_overlaps(dgus, false);
    check_curves_shown(dgus);
}

void lint_project(Dgus *dgus)
{
    check_images(dgus->panel);
    check_overlaps(dgus, true);
    check_references(dgus);
}

void lint_curve_fed(Dgus *dgus, int channel)
{
    if (!(dgus->lint.curves_fed >> channel & 1))
        check_curve_buffer(dgus, channel);
    dgus->lint.curves_fed |= 1U << channel;
}
