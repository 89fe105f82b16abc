// Times Legendre's rule of n nodes by Newton's method on the recurrence in binary128, as solvers have it.
#include <quadmath.h>
#include <stdio.h>

#include "clock.h"

static int n;
static volatile __float128 sum;

static int solve(void) {
    for (int i = 0; i < (n + 1) / 2; i++) {
        __float128 x = cosq(M_PIq * (i + 0.75) / (n + 0.5)), slope = 1, step = 1;
        while (fabsq(step) > 1e-30) {
            __float128 previous = 0, p = 1;
            for (int k = 0; k < n; k++) {
                __float128 next = ((2 * k + 1) * x * p - k * previous) / (k + 1);
                previous = p, p = next;
            }
            slope = n * (x * p - previous) / (x * x - 1);
            step = p / slope;
            x -= step;
        }
        sum += 2 / ((1 - x * x) * slope * slope);
    }
    return 0;
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    n = atoi(argv[1]);
    printf("%g\n", least_time(solve, 1));
}
