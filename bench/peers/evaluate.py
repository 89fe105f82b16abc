"""Prints the time of SciPy's eval_jacobi over ours."""

import importlib
import timeit
from types import ModuleType

import numpy as np

import gaussjacobi

x = np.linspace(-1, 1, 10_000)


def least_time(module: ModuleType) -> float:
    return min(timeit.repeat(lambda: module.eval_jacobi(100, 0.3, 2.5, x), number=3, repeat=30))


print(least_time(importlib.import_module("scipy.special")) / least_time(gaussjacobi))
