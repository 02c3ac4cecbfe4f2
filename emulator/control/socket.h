// The Unix socket of --control. These return a descriptor, or -1 with errno set.
#pragma once

// Only its owner can open it. A socket that nobody listens on any more is replaced. The descriptor does not block.
int control_socket_listen(const char *path);

int control_socket_connect(const char *path);
