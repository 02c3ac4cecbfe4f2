#include "tools/cards/card_builder.h"

#include <minizip/zip.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void free_file(DwinemuFile *file)
{
    free((void *)file->name);
    free((void *)file->data);
}

void builder_add(CardBuilder *card, const char *name, Buffer *content)
{
    size_t index = 0;
    while (index < card->count && strcmp(card->files[index].name, name) != 0)
        index++;
    if (index == BUILDER_MAX_FILES || content->failed)
        abort();
    if (index < card->count)
        free_file(&card->files[index]);
    else
        card->count++;
    size_t size = content->size;
    card->files[index] = (DwinemuFile){copy_text(name), buffer_release(content), size};
}

void builder_add_bytes(CardBuilder *card, const char *name, const void *bytes, size_t size)
{
    Buffer content = {0};
    buffer_append(&content, bytes, size);
    builder_add(card, name, &content);
}

void builder_free(CardBuilder *card)
{
    for (size_t i = 0; i < card->count; i++)
        free_file(&card->files[i]);
    card->count = 0;
}

bool builder_write_folder(const CardBuilder *card, const char *folder)
{
    bool ok = true;
    for (size_t i = 0; ok && i < card->count; i++) {
        Buffer path = {0};
        buffer_printf(&path, "%s/%s", folder, card->files[i].name);
        FILE *file = fopen(buffer_text(&path), "wb");
        ok = file && fwrite(card->files[i].data, 1, card->files[i].size, file) == card->files[i].size;
        ok = file && fclose(file) == 0 && ok;
        buffer_free(&path);
    }
    return ok;
}

bool builder_write_zip(const CardBuilder *card, const char *path, const char *prefix)
{
    zipFile zip = zipOpen(path, APPEND_STATUS_CREATE);
    bool ok = zip != NULL;
    for (size_t i = 0; ok && i < card->count; i++) {
        Buffer name = {0};
        buffer_printf(&name, "%s%s", prefix, card->files[i].name);
        ok = zipOpenNewFileInZip(zip, buffer_text(&name), NULL, NULL, 0, NULL, 0, NULL, Z_DEFLATED, Z_BEST_SPEED) ==
                 ZIP_OK &&
             zipWriteInFileInZip(zip, card->files[i].data, (unsigned)card->files[i].size) == ZIP_OK &&
             zipCloseFileInZip(zip) == ZIP_OK;
        buffer_free(&name);
    }
    return zip && zipClose(zip, NULL) == ZIP_OK && ok;
}
