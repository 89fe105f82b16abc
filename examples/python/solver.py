"""Solves u(x) = exp(x) + 1/4 ∫ (1-t)^(1/3) (1+t)^(1/4) cos(xt) u(t) dt by Nyström's method."""

import numpy as np

from gaussjacobi import roots_jacobi

nodes, weights = roots_jacobi(20, 1 / 3, 1 / 4)
kernel = np.cos(np.outer(nodes, nodes)) * weights / 4
values = np.linalg.solve(np.eye(len(nodes)) - kernel, np.exp(nodes))
print(f"u(0.5) = {np.exp(0.5) + np.cos(0.5 * nodes) @ (weights * values) / 4:.13f}")
