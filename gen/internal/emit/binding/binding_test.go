package binding

import (
	"strings"
	"testing"
	"testing/fstest"
)

func parse(declaration string) (*API, error) {
	return Parse(fstest.MapFS{"entry/a.go": {Data: []byte("package entry\n\n// 1. Title\n\n" + declaration)}})
}

func TestOneDeclarationReachesEveryLanguage(t *testing.T) {
	api, err := parse(`// HermiteEValues does it.
//gj:sizes x[n]
func HermiteEValues(n int, order OptionalChoice, x Out) Status
// HermiteEValuesRounded rounds it.
//gj:sizes x[n] w[n]
func HermiteEValuesRounded(n int, alpha Real, x, w Reals) Status`)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range [][2]string{
		{api.CDeclarations(), "// gj_hermite_e_values does it.\nGJ_API int gj_hermite_e_values(size_t n, int order, double *x);"},
		{api.CDeclarations(), "gj_hermite_e_valuesf(size_t n, double alpha, float *x, float *w);"},
		{api.CDeclarations(), "#if GJ_HAS_FLOAT128\nGJ_API int gj_hermite_e_valuesq(size_t n, gj_float128 alpha,"},
		{api.CEntries(), "if (!(x != NULL || to_int(n) == 0)) return GJ_BAD_ARRAY;"},
		{api.FortranProcedures(), "pure subroutine gj_hermite_e_values(x, order, stat)"},
		{api.FortranDeclarations(), "module procedure gj_hermite_e_values, gj_hermite_e_values_single,"},
		{api.PythonExtension(), "has_length(&x, (double)n)"},
		{api.PythonStub(), "def hermite_e_values(n: int, order: int, x: Array, /) -> None: ..."},
	} {
		if !strings.Contains(c[0], c[1]) {
			t.Errorf("want %s\nin %s", c[1], c[0])
		}
	}
}

func TestAFaultyDeclarationIsNamed(t *testing.T) {
	for declaration, want := range map[string]string{
		"func F() Status":                                 "doc comment",
		"// F is α.\nfunc F() Status":                     "ASCII",
		"// F is.\nfunc F() error":                        "Status or int",
		"// F is.\nfunc F(s string) Status":               "no language can pass a string",
		"// F is.\nfunc F(n int, x Out) Status":           "//gj:sizes to name x",
		"// F is.\n//gj:sizes x[m]\nfunc F(x Out) Status": "the size m",
	} {
		if _, err := parse(declaration); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "a.go:") {
			t.Errorf("%s: %v", declaration, err)
		}
	}
}
