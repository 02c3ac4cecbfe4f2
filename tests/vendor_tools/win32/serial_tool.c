// Reads the current page through the Win32 calls that .NET's SerialPort makes on Windows.
#include <stdio.h>
#include <windows.h>

static int failed(const char *call)
{
    fprintf(stderr, "%s failed with error %lu\n", call, GetLastError());
    return 1;
}

int main(int argc, char **argv)
{
    char path[64];
    snprintf(path, sizeof path, "\\\\.\\%s", argc > 1 ? argv[1] : "");
    HANDLE port = CreateFileA(path, GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL);
    if (port == INVALID_HANDLE_VALUE)
        return failed("CreateFile");
    DCB settings = {.DCBlength = sizeof settings,
                    .BaudRate = 115200,
                    .ByteSize = 8,
                    .fBinary = TRUE,
                    .XonChar = 0x11,
                    .XoffChar = 0x13};
    if (!SetCommState(port, &settings) || !SetCommTimeouts(port, &(COMMTIMEOUTS){.ReadTotalTimeoutConstant = 30000}))
        return failed("SetCommState");
    DWORD count;
    if (!GetCommModemStatus(port, &count))
        return failed("GetCommModemStatus");
    if (!EscapeCommFunction(port, SETDTR))
        return failed("EscapeCommFunction");
    unsigned char reply[9];
    if (!WriteFile(port, "\x5A\xA5\x04\x83\x00\x14\x01", 7, &count, NULL) ||
        !ReadFile(port, reply, sizeof reply, &count, NULL))
        return failed("ReadFile");
    for (DWORD i = 0; i < count; i++)
        printf("%02x", reply[i]);
    return 0;
}
