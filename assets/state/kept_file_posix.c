// flock is not in POSIX, but its locks, unlike those of fcntl, also keep apart two panels in one process.
#define _DEFAULT_SOURCE
#define _FILE_OFFSET_BITS 64

#include "assets/state/kept_file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "assets/state/folders.h"

struct KeptFile {
    int folder, descriptor; // -1 while not open
    const char *name;
    char draft[64]; // the name under which a replacement is written
};

static bool fail_by_errno(Error *error)
{
    return FAIL(error, "%s", strerror(errno));
}

static bool lock_folder(KeptFile *file, const char *path, Error *error)
{
    int cause = make_folders(path);
    file->folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (file->folder < 0)
        return FAIL(error, "%s", strerror(cause ? cause : errno));
    if (flock(file->folder, LOCK_EX | LOCK_NB) == 0)
        return true;
    return errno == EWOULDBLOCK
               ? FAIL(error, "another running panel is using it; stop that one, or choose another folder")
               : fail_by_errno(error);
}

// Hidden files, and what a file system keeps for itself, do not make a folder somebody else's.
static bool require_unused(const KeptFile *file, const char *path, Error *error)
{
    DIR *listing = opendir(path);
    if (!listing)
        return fail_by_errno(error);
    bool unused = true;
    for (const struct dirent *entry; unused && (entry = readdir(listing)) != NULL;)
        unused = entry->d_name[0] == '.' || strcmp(entry->d_name, file->draft) == 0 ||
                 strcmp(entry->d_name, "lost+found") == 0;
    closedir(listing);
    return unused || FAIL(error, "it holds other files and no %s; choose a new or empty folder", file->name);
}

static bool open_in_folder(KeptFile *file, const char *path, Error *error)
{
    file->descriptor = openat(file->folder, file->name, O_RDWR | O_NONBLOCK | O_CLOEXEC);
    if (file->descriptor < 0)
        return errno == ENOENT ? require_unused(file, path, error) : FAIL(error, "%s: %s", file->name, strerror(errno));
    struct stat status;
    return (fstat(file->descriptor, &status) == 0 && S_ISREG(status.st_mode)) ||
           FAIL(error, "%s is not an ordinary file", file->name);
}

KeptFile *kept_file_open(const char *folder, const char *name, Error *error)
{
    KeptFile *file = malloc(sizeof *file);
    if (!file) {
        error_set(error, "out of memory");
        return NULL;
    }
    *file = (KeptFile){.folder = -1, .descriptor = -1, .name = name};
    snprintf(file->draft, sizeof file->draft, "%s.new", name);
    if (lock_folder(file, folder, error) && open_in_folder(file, folder, error))
        return file;
    kept_file_close(file);
    return NULL;
}

void kept_file_close(KeptFile *file)
{
    if (file && file->descriptor >= 0)
        close(file->descriptor);
    if (file && file->folder >= 0)
        close(file->folder);
    free(file);
}

bool kept_file_exists(const KeptFile *file)
{
    return file->descriptor >= 0;
}

bool kept_file_read(KeptFile *file, uint64_t offset, uint64_t size, Buffer *bytes, Error *error)
{
    uint8_t chunk[32768];
    for (uint64_t done = 0; done < size && !bytes->failed;) {
        size_t wanted = size - done < sizeof chunk ? (size_t)(size - done) : sizeof chunk;
        ssize_t got = pread(file->descriptor, chunk, wanted, (off_t)(offset + done));
        if (got == 0)
            break;
        if (got < 0 && errno != EINTR)
            return fail_by_errno(error);
        if (got > 0) {
            buffer_append(bytes, chunk, (size_t)got);
            done += (uint64_t)got;
        }
    }
    return !bytes->failed || FAIL_NO_MEMORY(error);
}

// Writing past this limit would end the process by a signal.
static bool is_within_size_limit(uint64_t end)
{
    struct rlimit limit;
    return getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY || end <= limit.rlim_cur;
}

static bool write_all(int descriptor, uint64_t offset, const uint8_t *bytes, size_t size, Error *error)
{
    if (!is_within_size_limit(offset + size))
        return FAIL(error, "%s", strerror(EFBIG));
    for (size_t done = 0; done < size;) {
        ssize_t put = pwrite(descriptor, bytes + done, size - done, (off_t)(offset + done));
        if (put < 0 && errno != EINTR)
            return fail_by_errno(error);
        done += put > 0 ? (size_t)put : 0;
    }
    return true;
}

bool kept_file_write(KeptFile *file, uint64_t offset, const uint8_t *bytes, size_t size, Error *error)
{
    return write_all(file->descriptor, offset, bytes, size, error);
}

bool kept_file_flush(KeptFile *file, Error *error)
{
    return fsync(file->descriptor) == 0 || fail_by_errno(error);
}

void kept_file_trim(KeptFile *file, uint64_t size)
{
    unlinkat(file->folder, file->draft, 0);
    struct stat status;
    if (fstat(file->descriptor, &status) != 0 || (uint64_t)status.st_size <= size)
        return;
    while (ftruncate(file->descriptor, (off_t)size) != 0 && errno == EINTR)
        continue;
}

bool kept_file_replace(KeptFile *file, const uint8_t *bytes, size_t size, Error *error)
{
    unlinkat(file->folder, file->draft, 0);
    int draft = openat(file->folder, file->draft, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (draft < 0)
        return fail_by_errno(error);
    bool replaced = write_all(draft, 0, bytes, size, error) &&
                    ((fsync(draft) == 0 && renameat(file->folder, file->draft, file->folder, file->name) == 0) ||
                     fail_by_errno(error));
    if (!replaced) {
        close(draft);
        unlinkat(file->folder, file->draft, 0);
        return false;
    }
    fsync(file->folder);
    if (file->descriptor >= 0)
        close(file->descriptor);
    file->descriptor = draft;
    return true;
}
