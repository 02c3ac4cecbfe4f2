// dwinemu attach: runs a tool so that it accepts a pty as a serial port.
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "assets/base/parse.h"
#include "assets/base/text.h"
#include "emulator/commands/commands.h"
#include "emulator/output.h"
#include "emulator/process/placeholders.h"

enum { USUAL_COM_NUMBER = 9, LAST_COM_NUMBER = 256, WINE_RESTART_SECONDS = 20, WINE_START_SECONDS = 300 };
enum { LOOKS_A_SECOND = 20 };

static const char modem_library[] = "libdwinemu-modem-lines.so";

typedef struct Attachment {
    Buffer port; // absolute, since the tool may change its folder
    Buffer name; // what the tool calls it
    int64_t com_number;
    char **tool;
} Attachment;

static void pause_briefly(void)
{
    nanosleep(&(struct timespec){.tv_nsec = 1000000000 / LOOKS_A_SECOND}, NULL);
}

static bool take_port(Attachment *attachment, const char *port, Error *error)
{
    // A panel that was started in the background on the line before may not have made its link yet.
    for (int looks = 0; looks < LOOKS_A_SECOND && access(port, F_OK) != 0; looks++)
        pause_briefly();
    struct stat status;
    if (stat(port, &status) != 0)
        return FAIL(error, "%s: %s; start the panel first, and give the path that it prints after \"serial:\"", port,
                    strerror(errno));
    if (!S_ISCHR(status.st_mode))
        return FAIL(error, "%s is not a serial port", port);
    char folder[PATH_MAX];
    if (port[0] != '/' && getcwd(folder, sizeof folder))
        buffer_printf(&attachment->port, "%s/", folder);
    buffer_append_text(&attachment->port, port);
    return true;
}

static bool parse(Attachment *attachment, char **arguments, Error *error)
{
    const char *port = NULL;
    for (; *arguments && strcmp(*arguments, "--") != 0; arguments++) {
        if (strcmp(*arguments, "--com") == 0 && arguments[1]) {
            if (!parse_integer(*++arguments, 1, LAST_COM_NUMBER, &attachment->com_number, error))
                return FAIL(error, "--com: %s", error->message);
        } else if (port || **arguments == '-') {
            break;
        } else {
            port = *arguments;
        }
    }
    if (!port || !*arguments || strcmp(*arguments, "--") != 0 || !arguments[1])
        return FAIL(error, "attach needs a port and a tool: dwinemu attach PORT [--com N] -- TOOL...");
    attachment->tool = arguments + 1;
    return take_port(attachment, port, error);
}

// It is beside the program in a build folder, and among the libraries once installed.
static bool find_modem_library(char path[PATH_MAX], Error *error)
{
    static const char *const places[] = {".", PRIVATE_LIBRARY_FOLDER};
    char folder[PATH_MAX] = "";
    char *slash = readlink("/proc/self/exe", folder, sizeof folder - 1) > 0 ? strrchr(folder, '/') : NULL;
    bool found = false;
    for (size_t i = 0; slash && !found && i < COUNT_OF(places); i++) {
        Buffer candidate = {0};
        buffer_printf(&candidate, "%.*s/%s/%s", (int)(slash - folder), folder, places[i], modem_library);
        found = realpath(buffer_text(&candidate), path) != NULL;
        buffer_free(&candidate);
    }
    if (!found)
        return FAIL(error, "%s is missing from this installation of dwinemu", modem_library);
    return !strpbrk(path, " :") || FAIL(error, "%s cannot be preloaded, since its path has a space or a colon", path);
}

static bool preload_modem_lines(Error *error)
{
    char library[PATH_MAX];
    if (!find_modem_library(library, error))
        return false;
    const char *others = getenv("LD_PRELOAD");
    Buffer list = {0};
    buffer_printf(&list, "%s%s%s", others ? others : "", others && *others ? ":" : "", library);
    setenv("LD_PRELOAD", buffer_text(&list), 1);
    buffer_free(&list);
    return true;
}

// True if the command succeeds in time. What it prints on standard output is dropped.
static bool run_briefly(const char *const *command, int seconds)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child;
    int failure = posix_spawnp(&child, command[0], &actions, NULL, (char *const *)command, environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    for (int looks = 0; !failure && waitpid(child, &status, WNOHANG) == 0; looks++) {
        if (looks == seconds * LOOKS_A_SECOND)
            kill(child, SIGTERM);
        pause_briefly();
    }
    return !failure && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

static bool is_wine(const char *tool)
{
    const char *slash = strrchr(tool, '/');
    return text_starts_nocase(slash ? slash + 1 : tool, "wine");
}

// Wine reads its ports from the registry as it starts, so it must end once before the tool runs.
static bool map_com_port(Attachment *attachment, Error *error)
{
    buffer_printf(&attachment->name, "COM%d", (int)attachment->com_number);
    const char *com = buffer_text(&attachment->name);
    const char *port = buffer_text(&attachment->port);
    const char *add[] = {
        attachment->tool[0], "reg", "add", "HKLM\\Software\\Wine\\Ports", "/v", com, "/d", port, "/f", NULL};
    if (!run_briefly(add, WINE_START_SECONDS))
        return FAIL(error, "%s could not be run to map %s to %s", attachment->tool[0], com, port);
    if (!run_briefly((const char *[]){"wineserver", "--wait", NULL}, WINE_RESTART_SECONDS))
        print_notice("note: Wine is still running; if the tool does not see %s, close every Wine program and try again",
                     com);
    print_notice("%s is %s", port, com);
    return true;
}

static bool run_tool(Attachment *attachment, Error *error)
{
    if (!is_wine(attachment->tool[0]))
        buffer_append_text(&attachment->name, buffer_text(&attachment->port));
    else if (!map_com_port(attachment, error))
        return false;
    if (!preload_modem_lines(error))
        return false;
    setenv("DWINEMU_PORT", buffer_text(&attachment->name), 1);
    Placeholder port = {"{port}", buffer_text(&attachment->name)};
    char **tool = placeholders_fill(attachment->tool, &port, 1, error);
    if (!tool)
        return false;
    execvp(tool[0], tool);
    error_set(error, "%s: %s", tool[0], strerror(errno));
    texts_free(tool);
    return false;
}

int command_attach(char **arguments)
{
    Attachment attachment = {.com_number = USUAL_COM_NUMBER};
    Error error;
    // The tool takes this process over, so only a failure comes back.
    if (parse(&attachment, arguments, &error))
        run_tool(&attachment, &error);
    buffer_free(&attachment.port);
    buffer_free(&attachment.name);
    return print_refusal("%s", error.message);
}
