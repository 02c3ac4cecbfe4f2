#include "assets/card/finder.h"

#include <stdlib.h>
#include <string.h>

#include "assets/base/text.h"
#include "assets/card/card.h"

// How much a folder looks like a card. An editor's project has source pictures all over it, and often a spare font.
// A zipped card comes last, since files beside it may have been unpacked from it and edited.
enum { RANK_NONE, RANK_ZIPPED, RANK_PICTURES, RANK_LIBRARIES, RANK_PANEL_FILES, RANK_NAMED };
enum { MAX_CANDIDATES = 1024, MAX_LISTED = 8 };

static bool is_named(const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    return text_equal_nocase(slash ? slash + 1 : path, name);
}

bool finder_is_zip(const char *path)
{
    return is_named(path, "DWIN_SET.zip");
}

static int rank_of_file(const char *name)
{
    FileType type = card_file_type(name);
    int id = card_file_id(name);
    if (finder_is_zip(name))
        return RANK_ZIPPED;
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
    Buffer place = {0};
    buffer_append_text(&place, folder);
    if (rank == RANK_ZIPPED)
        buffer_printf(&place, "%s%s", *folder ? "/" : "", name);
    else if (is_named(folder, "DWIN_SET"))
        rank = RANK_NAMED;
    CardCandidate *candidate = candidate_for(finder, buffer_text(&place));
    buffer_free(&place);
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

static void list_rivals(const CardFinder *finder, size_t rivals, const char *advice, Error *error)
{
    Buffer list = {0};
    for (size_t i = 0; i < min_size(rivals, MAX_LISTED); i++)
        buffer_printf(&list, "%s%s", i ? ", " : "", finder->candidates[i].folder);
    error_set(error, "it holds %zu cards; %s: %s%s", rivals, advice, buffer_text(&list),
              rivals > MAX_LISTED ? ", ..." : "");
    buffer_free(&list);
}

const char *finder_choose(CardFinder *finder, const char *advice, Error *error)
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
    list_rivals(finder, rivals, advice, error);
    return NULL;
}

void finder_free(CardFinder *finder)
{
    for (size_t i = 0; i < finder->count; i++)
        free(finder->candidates[i].folder);
    free(finder->candidates);
    *finder = (CardFinder){0};
}
