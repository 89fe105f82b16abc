// Solves u(x) = exp(x) + 1/4 ∫ (1−t)^(1/3) (1+t)^(1/4) cos(xt) u(t) dt on [−1, 1], by Nyström's method
// on a Lobatto rule.
#include <cmath>
#include <cstdio>
#include <stdexcept>
#include <vector>

#include "gaussjacobi.h"

static void check(int status) {
    if (status != GJ_OK) throw std::invalid_argument(gj_message(status));
}

int main() {
    const std::size_t n = 20;
    std::vector<double> nodes(n), weights(n), values(n);
    gj_rule rule;
    check(gj_rule_jacobi(&rule, n, 1.0 / 3, 1.0 / 4, GJ_LOBATTO, -1, 1, 0));
    check(gj_fill(&rule, 0, n, nodes.data(), weights.data()));
    auto u = [&](double x) {
        double integral = 0;
        for (std::size_t i = 0; i < n; i++) integral += weights[i] * std::cos(x * nodes[i]) * values[i];
        return std::exp(x) + integral / 4;
    };
    for (int sweep = 0; sweep < 60; sweep++) { // each at least halves the error
        for (std::size_t i = 0; i < n; i++) values[i] = u(nodes[i]);
    }
    std::printf("u(0.5) = %.13f\n", u(0.5));
}
