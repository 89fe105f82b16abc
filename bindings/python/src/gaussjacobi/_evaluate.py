"""SciPy's eval_* functions, for whole degrees and real x. They are NumPy's ufuncs."""

import importlib

import numpy as np

from . import _library_gen as library

_NUMPY_CORE = "numpy.core" if np.__version__.startswith("1.") else "numpy._core"
_UFUNCS: dict[str, np.ufunc] = library.make_ufuncs(
    importlib.import_module(f"{_NUMPY_CORE}._multiarray_umath")._UFUNC_API
)

eval_chebyc = _UFUNCS["eval_chebyc"]
eval_chebys = _UFUNCS["eval_chebys"]
eval_chebyt = _UFUNCS["eval_chebyt"]
eval_chebyu = _UFUNCS["eval_chebyu"]
eval_gegenbauer = _UFUNCS["eval_gegenbauer"]
eval_genlaguerre = _UFUNCS["eval_genlaguerre"]
eval_hermite = _UFUNCS["eval_hermite"]
eval_hermitenorm = _UFUNCS["eval_hermitenorm"]
eval_jacobi = _UFUNCS["eval_jacobi"]
eval_laguerre = _UFUNCS["eval_laguerre"]
eval_legendre = _UFUNCS["eval_legendre"]
eval_sh_chebyt = _UFUNCS["eval_sh_chebyt"]
eval_sh_chebyu = _UFUNCS["eval_sh_chebyu"]
eval_sh_jacobi = _UFUNCS["eval_sh_jacobi"]
eval_sh_legendre = _UFUNCS["eval_sh_legendre"]
