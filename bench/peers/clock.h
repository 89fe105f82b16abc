#include <stdlib.h>
#include <time.h>

static double nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

// least_time returns that of one call, which must return 0. Calls are repeated so that the clock's own
// time does not count.
static inline double least_time(int (*run)(void), int repeats) {
    double least = 1e300;
    for (double end = nanoseconds() + 2e8; nanoseconds() < end;) {
        double start = nanoseconds();
        for (int i = 0; i < repeats; i++) {
            if (run() != 0) exit(1);
        }
        double time = (nanoseconds() - start) / repeats;
        least = time < least ? time : least;
    }
    return least;
}
