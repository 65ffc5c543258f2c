// Settings for a server's socket. They are inline because the server's module links nothing else.
#pragma once

#include <sys/socket.h>

namespace myhill {

// Lets a restarted server have its port back at once, but not two servers share one.
inline void allow_quick_restart(int listener) {
  const int yes = 1;
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
}

[[nodiscard]] inline bool use_longest_backlog(int listener) {
  return listen(listener, SOMAXCONN) == 0;
}

}  // namespace myhill
