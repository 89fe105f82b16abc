// The module gaussjacobi._core, which passes calls on to the C library.
#define Py_LIMITED_API 0x030B0000
#include <Python.h>

#include "gaussjacobi.h"

// These orders are those of _rule.py.
enum { JACOBI, GEGENBAUER, LAGUERRE, HERMITE, HERMITE_E, NORMAL };
enum { WEIGHTS, LOG_WEIGHTS, BARYCENTRIC, ANGLES };

// Fewer nodes take less time than handing the GIL to another thread.
enum { RELEASE_FROM = 500 };

static const char capsule_name[] = "gaussjacobi.rule";

static PyObject *raise_status(int status) {
    int overflows = status == GJ_OVERFLOW || status == GJ_SCALED_OVERFLOW || status == GJ_NODE_OVERFLOW;
    PyErr_SetString(overflows ? PyExc_OverflowError : PyExc_ValueError, gj_message(status));
    return NULL;
}

static void free_rule(PyObject *capsule) { PyMem_Free(PyCapsule_GetPointer(capsule, capsule_name)); }

static int set_rule(gj_rule *rule, int family, size_t n, double p, double q, int kind, double a, double b, int options) {
    switch (family) {
    case JACOBI: return gj_rule_jacobi(rule, n, p, q, kind, a, b, options);
    case GEGENBAUER: return gj_rule_gegenbauer(rule, n, p, options);
    case LAGUERRE: return gj_rule_laguerre(rule, n, p, options);
    case HERMITE: return gj_rule_hermite(rule, n, options);
    case HERMITE_E: return gj_rule_hermite_e(rule, n, options);
    default: return gj_rule_normal(rule, n, p, q, options);
    }
}

static PyObject *build(PyObject *Py_UNUSED(module), PyObject *args) {
    int family, kind = GJ_GAUSS, options = 0;
    Py_ssize_t n;
    double p = 0, q = 0, a = -1, b = 1;
    if (!PyArg_ParseTuple(args, "in|ddddii", &family, &n, &p, &q, &a, &b, &kind, &options)) return NULL;
    gj_rule *rule = PyMem_Malloc(sizeof *rule);
    if (rule == NULL) return PyErr_NoMemory();
    int status = set_rule(rule, family, (size_t)n, p, q, kind, a, b, options);
    PyObject *capsule = status == GJ_OK ? PyCapsule_New(rule, capsule_name, free_rule) : raise_status(status);
    if (capsule == NULL) PyMem_Free(rule);
    return capsule;
}

static int read_rule(const gj_rule *rule, int quantity, size_t start, size_t count, double *values, double *x) {
    switch (quantity) {
    case WEIGHTS: return gj_fill(rule, start, count, x, values);
    case LOG_WEIGHTS: return gj_log_weights(rule, start, count, values);
    case BARYCENTRIC: return gj_barycentric(rule, start, count, values);
    default: return gj_angles(rule, start, count, values);
    }
}

static PyObject *fill(PyObject *Py_UNUSED(module), PyObject *args) {
    PyObject *capsule;
    int quantity, status = GJ_BAD_LENGTHS;
    Py_ssize_t start;
    Py_buffer values, x = {0};
    if (!PyArg_ParseTuple(args, "Oinw*|w*", &capsule, &quantity, &start, &values, &x)) return NULL;
    const gj_rule *rule = PyCapsule_GetPointer(capsule, capsule_name);
    size_t count = (size_t)values.len / sizeof(double);
    if (rule != NULL && (x.buf == NULL || x.len == values.len)) {
        PyThreadState *thread = count >= RELEASE_FROM ? PyEval_SaveThread() : NULL;
        status = read_rule(rule, quantity, (size_t)start, count, values.buf, x.buf);
        if (thread != NULL) PyEval_RestoreThread(thread);
    }
    PyBuffer_Release(&values);
    PyBuffer_Release(&x);
    if (rule == NULL) return NULL;
    return status == GJ_OK ? Py_NewRef(Py_None) : raise_status(status);
}

static PyMethodDef methods[] = {
    {"build", build, METH_VARARGS, NULL},
    {"fill", fill, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {.m_base = PyModuleDef_HEAD_INIT, .m_name = "gaussjacobi._core", .m_methods = methods};

PyMODINIT_FUNC PyInit__core(void) {
    int status = gj_self_test();
    if (status != GJ_OK) {
        PyErr_SetString(PyExc_ImportError, gj_message(status));
        return NULL;
    }
    return PyModuleDef_Init(&definition);
}
