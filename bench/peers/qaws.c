// Reads lines of family, p, q, alpha and beta. For each it prints the value, the estimated
// error, the calls and the least time of GSL's QAWS, at a relative tolerance of 1e-10.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <math.h>
#include <stdio.h>

#include "clock.h"

static char family[8];
static double p, q;
static int calls;

static double f(double x, void *unused) {
    (void)unused;
    calls++;
    switch (family[1]) {
    case 'x': return exp(q * x);
    case 'a': return 2 + cos(q * x + p);
    case 'e': return q / (q * q + (x - p) * (x - p));
    case 'i': return pow(fabs(x - p), q);
    }
    return 1 / (x + q);
}

int main(void) {
    enum { panels = 5000 };
    gsl_integration_workspace *work = gsl_integration_workspace_alloc(panels);
    gsl_function function = {f, NULL};
    gsl_set_error_handler_off();
    double alpha, beta, value, error;
    while (scanf("%7s %lg %lg %lg %lg", family, &p, &q, &alpha, &beta) == 5) {
        double least = INFINITY;
        for (int round = 0; round < 5; round++) {
            double start = nanoseconds();
            gsl_integration_qaws_table *table = gsl_integration_qaws_table_alloc(beta, alpha, 0, 0); // its first is the left end's
            calls = 0;
            gsl_integration_qaws(&function, 0, 1, table, 0, 1e-10, panels, work, &value, &error);
            gsl_integration_qaws_table_free(table);
            least = fmin(least, nanoseconds() - start);
        }
        printf("%.17g %g %d %g\n", value, error, calls, least);
    }
}
