// Making folders on disk.
#pragma once

// Makes those that lead to the path. A failure shows when the path itself is used.
void make_parent_folders(const char *path);

// The same, and then the folder itself. Returns 0 if there is now such a folder, and otherwise the cause as an errno.
int make_folders(const char *path);
