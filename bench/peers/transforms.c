// Times the C library's transform of many vectors, for each entry. The arguments are n and their number.
#include <stdio.h>
#include <stdlib.h>

#include "clock.h"
#include "gaussjacobi.h"

static size_t length, count, room;
static double *plan, *c, *values, *work;

static int to_values(void) { return gj_to_values(length, plan, count, c, values, room, work); }

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    size_t n = atoi(argv[1]);
    length = gj_transform_size(n, 0.3, 2.5), count = n * atoi(argv[2]), room = gj_to_values_work(count);
    plan = malloc((length + 2 * count + room) * sizeof(double));
    if (plan == NULL || gj_transform_plan(n, 0.3, 2.5, length, plan) != 0) return 1;
    c = plan + length, values = c + count, work = values + count;
    for (size_t i = 0; i < count; i++) c[i] = 1.0 / (1 + i % 7);
    printf("%g\n", least_time(to_values, 1) / count);
}
