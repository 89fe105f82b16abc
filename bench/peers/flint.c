// Times FLINT's rigorous Legendre rule of n nodes at 113 bits.
#include <arb_hypgeom.h>
#include <stdio.h>

#include "clock.h"

static int n;
static arb_t x, w;

static int solve(void) {
    for (int i = 0; i < (n + 1) / 2; i++) arb_hypgeom_legendre_p_ui_root(x, w, n, i, 113);
    return 0;
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    n = atoi(argv[1]);
    arb_init(x), arb_init(w);
    printf("%g\n", least_time(solve, 1));
}
