"""Solves -u'' + u = f on [-1, 1], with u = 0 at both ends, by collocation."""

import numpy as np

from gaussjacobi import Rule

rule = Rule.legendre(24, kind="lobatto")
x, inner = rule.nodes(), slice(1, -1)
f = np.pi * np.exp(x) * (np.pi * np.sin(np.pi * x) - 2 * np.cos(np.pi * x))
operator = np.eye(rule.n) - rule.differentiation_matrix(order=2)
u = np.zeros(rule.n)
u[inner] = np.linalg.solve(operator[inner, inner], f[inner])

probes = np.linspace(-1, 1, 101)
error = np.abs(rule.interpolation_matrix(probes) @ u - np.exp(probes) * np.sin(np.pi * probes)).max()
print(f"largest error: {error:.1e}")
raise SystemExit(0 if error < 1e-13 else 1)
