#include "assets/card/finder.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "assets/card/card.h"

// How much a folder looks like a card. An editor's project has source pictures all over it, and often a spare font.
enum { RANK_NONE, RANK_PICTURES, RANK_LIBRARIES, RANK_PANEL_FILES, RANK_NAMED };
enum { MAX_CANDIDATES = 1024, MAX_LISTED = 8 };

static int rank_of_file(const char *name)
{
    FileType type = card_file_type(name);
    int id = card_file_id(name);
    if (type == FILE_CFG)
        return text_starts_nocase(name, "T5") ? RANK_PANEL_FILES : RANK_NONE;
    if (text_equal_nocase(name, "CONFIG.TXT") || (type == FILE_BINARY && text_starts_nocase(name, "T5L51")))
        return RANK_LIBRARIES;
    if (type == FILE_OTHER || type == FILE_TEXT || id == CARD_NO_ID)
        return RANK_NONE;
    if (type == FILE_ICL || (type == FILE_BINARY && (id == 13 || id == 14)))
        return RANK_PANEL_FILES;
    return type == FILE_BMP || type == FILE_JPEG || type == FILE_WAV ? RANK_PICTURES : RANK_LIBRARIES;
}

static bool is_named_dwin_set(const char *folder)
{
    const char *slash = strrchr(folder, '/');
    return text_equal_nocase(slash ? slash + 1 : folder, "DWIN_SET");
}

static CardCandidate *candidate_for(CardFinder *finder, const char *folder)
{
    for (size_t i = finder->count; i-- > 0;)
        if (strcmp(finder->candidates[i].folder, folder) == 0)
            return &finder->candidates[i];
    CardCandidate *grown =
        finder->count < MAX_CANDIDATES ? array_grow(finder->candidates, finder->count, sizeof *grown) : NULL;
    if (!grown)
        return NULL;
    finder->candidates = grown;
    grown[finder->count] = (CardCandidate){copy_text(folder), RANK_NONE};
    return grown[finder->count].folder ? &grown[finder->count++] : NULL;
}

void finder_see(CardFinder *finder, const char *folder, const char *name)
{
    int rank = rank_of_file(name);
    if (rank == RANK_NONE || strstr(folder, "__MACOSX"))
        return;
    if (is_named_dwin_set(folder))
        rank = RANK_NAMED;
    CardCandidate *candidate = candidate_for(finder, folder);
    if (candidate && rank > candidate->rank)
        candidate->rank = rank;
}

bool finder_is_sure_of_top(const CardFinder *finder)
{
    for (size_t i = 0; i < finder->count; i++)
        if (finder->candidates[i].folder[0] == '\0')
            return finder->candidates[i].rank >= RANK_PANEL_FILES;
    return false;
}

static int best_first(const void *a, const void *b)
{
    const CardCandidate *first = a;
    const CardCandidate *second = b;
    return first->rank != second->rank ? second->rank - first->rank : strcmp(first->folder, second->folder);
}

static void list_rivals(const CardFinder *finder, size_t rivals, Error *error)
{
    Buffer list = {0};
    for (size_t i = 0; i < min_size(rivals, MAX_LISTED); i++)
        buffer_printf(&list, "%s%s", i ? ", " : "", finder->candidates[i].folder);
    error_set(error, "it holds %zu cards; name one of them: %s%s", rivals, buffer_text(&list),
              rivals > MAX_LISTED ? ", ..." : "");
    buffer_free(&list);
}

const char *finder_choose(CardFinder *finder, Error *error)
{
    if (finder->count == 0) {
        error_set(
            error,
            "no DWIN_SET found: there are no numbered panel files (such as 13TouchFile.bin or 32.icl) and no CFG");
        return NULL;
    }
    qsort(finder->candidates, finder->count, sizeof *finder->candidates, best_first);
    size_t rivals = 1;
    while (rivals < finder->count && finder->candidates[rivals].rank == finder->candidates[0].rank)
        rivals++;
    if (rivals == 1 || finder->candidates[0].folder[0] == '\0')
        return finder->candidates[0].folder;
    list_rivals(finder, rivals, error);
    return NULL;
}

void finder_free(CardFinder *finder)
{
    for (size_t i = 0; i < finder->count; i++)
        free(finder->candidates[i].folder);
    free(finder->candidates);
    *finder = (CardFinder){0};
}
