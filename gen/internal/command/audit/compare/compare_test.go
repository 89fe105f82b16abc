package compare

import "testing"

func TestOnlyMeaningCounts(t *testing.T) {
	for _, c := range []struct {
		scan            Language
		text            string
		same, different []string
	}{
		{
			C, "#define F(a) a - -1\nchar *s = \"ab\";\n",
			[]string{"# define  F(a) \\\n a - - 1 // x\nchar* s = \"a\"\n\"b\";", "#define F(a) a - -1\nch\\\nar *s = /* x */ \"ab\";"},
			[]string{
				"#define F (a) a - -1\nchar *s = \"ab\";", "#define F(a) a --1\nchar *s = \"ab\";", "#define F(a) a - -1 char *s = \"ab\";",
				"#define F(a)\n a - -1\nchar *s = \"ab\";", "// x \\\n#define F(a) a - -1\nchar *s = \"ab\";",
			},
		},
		{
			Go, "package p\nvar a = 1 + -2\n",
			[]string{"// x \\\npackage p; var a = 1 +\n- 2"},
			[]string{"package p\nvar a = 1\n+ -2", "//go:build x\npackage p\nvar a = 1 + -2", "// +build x\npackage p\nvar a = 1 + -2"},
		},
		{
			Fortran, "a = 12e-3\nb = 'x'\n",
			[]string{"A = & ! x\n\n 12E-&\n &3; b = 'x'"},
			[]string{"a = 12e-3 b = 'x'", "a =\n12e-3\nb = 'x'", "a = 12e-3\nb = 'X'", "a = 12e-3\n!$ a = 2\nb = 'x'", "a = 1&\n2e-3\nb = 'x'"},
		},
		{CMake, "set(a -O2)\n", []string{"# x\nset( a\n -O2 )"}, []string{"set(a - O2)", "#[[\nset(a -O2)\n#]]"}},
		{
			CSV, "x,w\n5e-01,2e+00\n",
			[]string{"# x\n\"x\", w\n\n0.5,\"2\"\n,\n"},
			[]string{"x,w,5e-01,2e+00", "x\nw\n5e-01\n2e+00", "w,x\n5e-01,2e+00", "x,w\n1/2,2", "x,w\n5e-01,2e+00 # x", "x,w\n5e-01,2,0"},
		},
	} {
		for _, text := range c.same {
			if _, err := c.scan.Compare(text, c.text); err != nil {
				t.Errorf("%q: %v", text, err)
			}
		}
		for _, text := range c.different {
			if _, err := c.scan.Compare(text, c.text); err == nil {
				t.Errorf("%q passes for %q", text, c.text)
			}
		}
	}
}
