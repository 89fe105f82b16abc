// What the generated functions of gaussjacobi._library_gen share, and the module that holds them.
#include <Python.h>
#include <string.h>

#include "gaussjacobi.h"
#include "ufuncs.h"

// An array or a rule, or None.
typedef struct {
    Py_buffer view;
    void *at;
    size_t length;
    int digits; // of the mantissa, where the format may vary
} buffer;

// The converters for PyArg_ParseTuple return 0 after an exception.

static int to_double(PyObject *object, double *value) {
    *value = PyFloat_AsDouble(object);
    return *value != -1 || !PyErr_Occurred();
}

// A number that is out of range becomes -1, which the library refuses.
static int to_size_t(PyObject *object, size_t *value) {
    Py_ssize_t number = PyNumber_AsSsize_t(object, NULL);
    *value = number < 0 ? SIZE_MAX : (size_t)number;
    return number != -1 || !PyErr_Occurred();
}

static int to_int(PyObject *object, int *value) {
    size_t number;
    int converted = to_size_t(object, &number);
    *value = number > INT_MAX ? -1 : (int)number;
    return converted;
}

static int to_buffer(PyObject *object, buffer *b, int flags, size_t item_size) {
    if (object == Py_None) return 1;
    if (PyObject_GetBuffer(object, &b->view, flags) != 0) return 0;
    b->at = b->view.buf;
    b->length = (size_t)b->view.len / item_size;
    return 1;
}

static int to_read_array(PyObject *object, buffer *b) { return to_buffer(object, b, PyBUF_SIMPLE, sizeof(double)); }
static int to_written_array(PyObject *object, buffer *b) { return to_buffer(object, b, PyBUF_WRITABLE, sizeof(double)); }

static int to_written_reals(PyObject *object, buffer *b) {
    if (!to_buffer(object, b, PyBUF_WRITABLE | PyBUF_FORMAT | PyBUF_ND, 1)) return 0;
    if (b->at == NULL) return 1;
    char format = b->view.format[strlen(b->view.format) - 1];
    b->digits = format == 'f' ? FLT_MANT_DIG : format == 'd' ? DBL_MANT_DIG : format == 'g' ? LDBL_MANT_DIG : 1;
    b->length /= (size_t)b->view.itemsize;
    return 1;
}

static int to_rule_memory(PyObject *object, buffer *b) {
    int converted = to_buffer(object, b, PyBUF_WRITABLE, sizeof(gj_rule));
    if (b->length == 0) b->at = NULL;
    return converted;
}

static int has_length(const buffer *b, double length) { return b->view.obj == NULL || (double)b->length == length; }

// Fewer values take less time than handing the GIL to another thread.
enum { RELEASE_FROM = 500 };

static PyThreadState *release_gil(size_t values) { return values >= RELEASE_FROM ? PyEval_SaveThread() : NULL; }

static void regain_gil(PyThreadState *thread) {
    if (thread != NULL) PyEval_RestoreThread(thread);
}

static PyObject *outcome(int status) {
    if (status == GJ_OK) return Py_NewRef(Py_None);
    const char *message = gj_message(status);
    int overflows = status == GJ_NODE_OVERFLOW || strstr(message, "erflows") != NULL; // or underflows
    PyErr_SetString(overflows ? PyExc_OverflowError : PyExc_ValueError, message);
    return NULL;
}

typedef struct {
    const char *name;
    int value;
} constant;

extern Py_LOCAL_SYMBOL PyMethodDef methods[];
extern Py_LOCAL_SYMBOL const constant constants[];

static int set_up(PyObject *module) {
    int status = gj_self_test();
    if (status != GJ_OK) {
        PyErr_SetString(PyExc_ImportError, gj_message(status));
        return -1;
    }
    for (const constant *c = constants; c->name != NULL; c++) {
        if (PyModule_AddIntConstant(module, c->name, c->value) != 0) return -1;
    }
    if (PyModule_AddStringConstant(module, "VERSION", GJ_VERSION) != 0) return -1;
    return PyModule_AddIntConstant(module, "RULE_BYTES", sizeof(gj_rule));
}

static PyModuleDef_Slot slots[] = {
    {Py_mod_exec, set_up},
#ifdef Py_GIL_DISABLED
    {Py_mod_gil, Py_MOD_GIL_NOT_USED},
#endif
    {0, NULL},
};

static PyModuleDef definition = {
    .m_base = PyModuleDef_HEAD_INIT, .m_name = "gaussjacobi._library_gen", .m_methods = methods, .m_slots = slots,
};

PyMODINIT_FUNC PyInit__library_gen(void) { return PyModuleDef_Init(&definition); }
