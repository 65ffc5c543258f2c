#pragma once

namespace myhill {

// Asks that the next few megabytes of the heap be on large pages, which spares a class a thousand
// page faults, and a tenth of its time. It does nothing where the system has no such thing.
void prefer_large_pages();

}  // namespace myhill
