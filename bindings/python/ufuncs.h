// SciPy's eval functions, as NumPy's ufuncs. NumPy's table of functions and its numbers for types are the same
// in every version, so this needs none of its headers, and one build serves NumPy 1 and 2.
#include <Python.h>
#include <stdint.h>
#include <string.h>

#include "gaussjacobi.h"

GJ_API int gj_python_evaluate(int function, double first, double second, size_t m, double *degrees, double *points,
                              double *values);

typedef struct {
    const char *name;
    int parameters; // between n and x
    const char *doc;
} classical;

// In the order of internal/core/classical.go.
static const classical classicals[] = {
    {"eval_jacobi", 2, "Jacobi's P_n, from (n, alpha, beta, x), for alpha, beta > -1."},
    {"eval_sh_jacobi", 2, "The monic G_n on [0, 1], from (n, p, q, x), for p - q > -1 and q > 0."},
    {"eval_gegenbauer", 1, "Gegenbauer's C_n, from (n, alpha, x), for alpha > -1/2."},
    {"eval_genlaguerre", 1, "The generalized Laguerre polynomial L_n, from (n, alpha, x), for alpha > -1."},
    {"eval_laguerre", 0, "Laguerre's L_n, from (n, x)."},
    {"eval_hermite", 0, "The physicists' H_n, from (n, x)."},
    {"eval_hermitenorm", 0, "The probabilists' He_n, from (n, x)."},
    {"eval_legendre", 0, "Legendre's P_n, from (n, x)."},
    {"eval_sh_legendre", 0, "Legendre's P_n(2x - 1), from (n, x)."},
    {"eval_chebyt", 0, "Chebyshev's T_n, from (n, x)."},
    {"eval_sh_chebyt", 0, "Chebyshev's T_n(2x - 1), from (n, x)."},
    {"eval_chebyc", 0, "Chebyshev's C_n(x) = 2 T_n(x/2), from (n, x)."},
    {"eval_chebyu", 0, "Chebyshev's U_n, from (n, x)."},
    {"eval_sh_chebyu", 0, "Chebyshev's U_n(2x - 1), from (n, x)."},
    {"eval_chebys", 0, "Chebyshev's S_n(x) = U_n(x/2), from (n, x)."},
};

enum { CLASSICALS = sizeof classicals / sizeof *classicals, MAX_OPERANDS = 5, NUMPY_FLOAT = 11, NUMPY_DOUBLE = 12 };

static PyObject *outcome(int status);

// The operands of one loop: n, the parameters, x and the result.
typedef struct {
    char **at;
    const Py_ssize_t *strides;
    int is_single;
} operands;

static double load(const operands *o, int operand, Py_ssize_t i) {
    const char *at = o->at[operand] + i * o->strides[operand];
    return o->is_single ? *(const float *)at : *(const double *)at;
}

static void store(const operands *o, int operand, Py_ssize_t i, double value) {
    char *at = o->at[operand] + i * o->strides[operand];
    if (o->is_single) {
        *(float *)at = (float)value;
    } else {
        *(double *)at = value;
    }
}

// Fewer steps of a recurrence take less time than handing the GIL to another thread.
enum { RUN = 2048, LONG_DEGREE = 20000, CLASSES = 16 };

// A vector runs to its highest degree, so elements go in classes: below 8, and then by powers of two.
static inline int class_of(double degree) {
    uint64_t bits;
    memcpy(&bits, &degree, sizeof bits);
    const int above_least = (int)(bits >> 52 & 0x7ff) - 1025;
    return above_least < 0 ? 0 : above_least < CLASSES ? above_least : CLASSES - 1;
}

// NumPy keeps the GIL for a short loop, whatever its degrees.
static int evaluate_run(const classical *c, double first, double second, int is_long, size_t m, double *degrees,
                        double *points, double *values) {
    PyGILState_STATE state = is_long ? PyGILState_Ensure() : PyGILState_LOCKED;
    PyThreadState *thread = is_long ? PyEval_SaveThread() : NULL;
    const int status = gj_python_evaluate((int)(c - classicals), first, second, m, degrees, points, values);
    if (is_long) {
        PyEval_RestoreThread(thread);
        PyGILState_Release(state);
    }
    if (status != GJ_OK) {
        state = PyGILState_Ensure();
        if (!PyErr_Occurred()) outcome(status);
        PyGILState_Release(state);
    }
    return status;
}

// This takes runs of elements with the same parameters.
static inline void evaluate(const classical *c, const operands given, Py_ssize_t count) {
    const operands *o = &given;
    const int x = 1 + c->parameters;
    double degrees[RUN], points[RUN], values[RUN];
    uint16_t class_by_element[RUN];
    for (Py_ssize_t start = 0, m; start < count; start += m) {
        const double first = x > 1 ? load(o, 1, start) : 0, second = x > 2 ? load(o, 2, start) : 0;
        unsigned classes = 0;
        for (m = 0; m < RUN && start + m < count; m++) {
            if (m > 0 && ((x > 1 && load(o, 1, start + m) != first) || (x > 2 && load(o, 2, start + m) != second))) break;
            class_by_element[m] = (uint16_t)class_of(load(o, 0, start + m));
            classes |= 1u << class_by_element[m];
        }
        uint16_t order[RUN + 1];
        size_t placed = 0;
        for (int next = 0; classes >> next != 0; next++) {
            for (Py_ssize_t i = 0; i < m && (classes >> next & 1); i++) {
                order[placed] = (uint16_t)i;
                placed += class_by_element[i] == next;
            }
        }
        for (size_t i = 0; i < placed; i++) {
            degrees[i] = load(o, 0, start + order[i]);
            points[i] = load(o, x, start + order[i]);
        }
        if (evaluate_run(c, first, second, classes >> class_of(LONG_DEGREE) != 0, placed, degrees, points, values)) return;
        for (size_t i = 0; i < placed; i++) store(o, x + 1, start + order[i], values[i]);
    }
}

typedef void loop(char **at, const Py_ssize_t *count, const Py_ssize_t *strides, void *function);

static void loop_on_doubles(char **at, const Py_ssize_t *count, const Py_ssize_t *strides, void *function) {
    evaluate(function, (operands){at, strides, 0}, *count);
}

static void loop_on_floats(char **at, const Py_ssize_t *count, const Py_ssize_t *strides, void *function) {
    evaluate(function, (operands){at, strides, 1}, *count);
}

// This is PyUFunc_FromFuncAndData, which is entry 1 of the table.
typedef PyObject *ufunc_maker(loop **loops, void **data, char *types, int loop_count, int inputs, int outputs,
                              int identity, const char *name, const char *doc, int unused);

// Returns a dict of the ufuncs, given the capsule with that table. They keep pointers to the static arrays.
static PyObject *call_make_ufuncs(PyObject *Py_UNUSED(module), PyObject *capsule) {
    enum { NO_IDENTITY = -1 };
    static loop *loops[] = {loop_on_doubles, loop_on_floats};
    static void *data[CLASSICALS][2];
    static char types[CLASSICALS][2 * MAX_OPERANDS];
    ufunc_maker **table = PyCapsule_GetPointer(capsule, NULL);
    PyObject *ufuncs = table == NULL ? NULL : PyDict_New();
    for (int i = 0; i < CLASSICALS && ufuncs != NULL; i++) {
        const classical *c = &classicals[i];
        const int inputs = 2 + c->parameters;
        data[i][0] = data[i][1] = (void *)c;
        memset(types[i], NUMPY_DOUBLE, (size_t)inputs + 1);
        memset(types[i] + inputs + 1, NUMPY_FLOAT, (size_t)inputs + 1);
        PyObject *ufunc = table[1](loops, data[i], types[i], 2, inputs, 1, NO_IDENTITY, c->name, c->doc, 0);
        if (ufunc == NULL || PyDict_SetItemString(ufuncs, c->name, ufunc) != 0) Py_CLEAR(ufuncs);
        Py_XDECREF(ufunc);
    }
    return ufuncs;
}
