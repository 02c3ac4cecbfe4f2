#define _XOPEN_SOURCE 700

#include "assets/state/folders.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "assets/base/buffer.h"
#include "assets/card/folder.h"

void make_parent_folders(const char *path)
{
    char *copy = copy_text(path);
    for (char *slash = copy && *copy ? strchr(copy + 1, '/') : NULL; slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(copy, 0777);
        *slash = '/';
    }
    free(copy);
}

int make_folders(const char *path)
{
    make_parent_folders(path);
    if (mkdir(path, 0777) == 0)
        return 0;
    return errno != EEXIST ? errno : path_is_folder(path) ? 0 : ENOTDIR;
}
