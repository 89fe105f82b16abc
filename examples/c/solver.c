// Solves u(x) = exp(x) + 1/4 ∫ (1−t)^(1/3) (1+t)^(1/4) cos(xt) u(t) dt on [−1, 1], by Nyström's method.
#include <math.h>
#include <stdio.h>

#include "gaussjacobi.h"

enum { N = 20 };

static double nodes[N], weights[N], values[N];

static double u(double x) {
    double integral = 0;
    for (int i = 0; i < N; i++) integral += weights[i] * cos(x * nodes[i]) * values[i];
    return exp(x) + integral / 4;
}

int main(void) {
    int status = gj_jacobi(N, 1.0 / 3, 1.0 / 4, nodes, weights);
    if (status != 0) {
        fprintf(stderr, "%s\n", gj_message(status));
        return 1;
    }
    for (int sweep = 0; sweep < 60; sweep++) { // each at least halves the error
        for (int i = 0; i < N; i++) values[i] = u(nodes[i]);
    }
    printf("u(0.5) = %.13f\n", u(0.5));
    return 0;
}
