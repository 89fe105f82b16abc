package main

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"encoding/json"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// TestMain lets the test binary stand in for the command.
func TestMain(m *testing.M) {
	if os.Getenv("GAUSSJACOBI_AS_COMMAND") != "" {
		main()
		return
	}
	m.Run()
}

func process(args ...string) *exec.Cmd {
	command := exec.Command(os.Args[0], args...)
	command.Env = append(os.Environ(), "GAUSSJACOBI_AS_COMMAND=1")
	return command
}

func run(t *testing.T, args string) string {
	t.Helper()
	var out strings.Builder
	if err := program.Run(strings.Fields(args), &out); err != nil {
		t.Fatal(args, err)
	}
	return out.String()
}

func TestCorrectlyRoundedOutput(t *testing.T) {
	for args, want := range map[string]string{
		"-n 1 -alpha 1/3 -digits 34 -normalized":                    "x,w\n-0.1428571428571428571428571428571429,1\n",
		"-n 3 -kind lobatto -interval 0,1 -nearest -start 1":        "x,w\n0.5,0.6666666666666666\n1,0.16666666666666666\n",
		"-family laguerre -n 2 -digits 20 -nodes-only -format json": `{"x":[0.5857864376269049512,3.4142135623730950488]}` + "\n",
		"-n 2 -kind radau-right -digits 3":                          "x,w\n-0.333,1.5\n1,0.5\n",
	} {
		if got := run(t, "rule "+args); got != want {
			t.Errorf("%s prints %q, want %q", args, got, want)
		}
	}
	for _, args := range []string{"-digits 35", "-nearest -theta", "-digits 9 -format npy", "-nearest -alpha 2e6"} {
		if program.Run(strings.Fields("rule -n 3 "+args), new(strings.Builder)) == nil {
			t.Errorf("%s is accepted", args)
		}
	}
}

func TestFormatsReadBackExactly(t *testing.T) {
	const n, args = 5*chunkRows + 7, "rule -n 81_927 -alpha 1/3 -beta −0.3"
	x, w, _ := quad.NodesAndWeights(n, 1.0/3, -0.3)
	var rows []float64
	for i := range x {
		rows = append(rows, x[i], w[i])
	}

	header, body, _ := strings.Cut(run(t, args), "\n")
	var fromCSV []float64
	for field := range strings.FieldsFuncSeq(body, func(r rune) bool { return r == ',' || r == '\n' }) {
		value, _ := strconv.ParseFloat(field, 64)
		fromCSV = append(fromCSV, value)
	}
	if header != "x,w" || !slices.Equal(fromCSV, rows) {
		t.Error("the CSV differs")
	}

	var fromJSON struct{ X, W []float64 }
	if err := json.Unmarshal([]byte(run(t, args+" -format json")), &fromJSON); err != nil || !slices.Equal(fromJSON.X, x) || !slices.Equal(fromJSON.W, w) {
		t.Error("the JSON differs", err)
	}

	path := filepath.Join(t.TempDir(), "rule.NPY")
	run(t, args+" -o "+path)
	data, _ := os.ReadFile(path)
	start, fromNPY := 10+int(binary.LittleEndian.Uint16(data[8:])), make([]float64, 2*n)
	size, err := binary.Decode(data[start:], binary.LittleEndian, fromNPY)
	if err != nil || start%64 != 0 || start+size != len(data) || !bytes.Contains(data[:start], []byte("'shape': (81927, 2)")) || !slices.Equal(fromNPY, rows) {
		t.Error("the npy file differs", err)
	}
}

func TestOutputs(t *testing.T) {
	for args, want := range map[string]string{
		"rule -n 3 -kind lobatto -interval 0,6 -barycentric":        "x,w,v\n0,1,0.5\n3,4,-1\n6,1,0.5\n",
		"rule -n 1 -kind radau-left -theta -normalized":             "x,w,theta\n-1,1,3.141592653589793\n",
		"rule -n 999_999 -start 499_999 -count 1 -nodes-only":       "x\n0\n",
		"rule -n 1 -alpha 3070 -nodes-only -interval [0:3072]":      "x\n1\n",
		"rule -n 4 -alpha -.5 -beta -1/2 -scaled -start 3 -count 1": "x,w\n0.9238795325112867,0.7853981633974483\n",
		"eval -n 5 -alpha -2 -beta -2 -x 1/2":                       "0.052734375\n",
		"rule -family normal -n 2 -mean 3 -sd 2":                    "x,w\n1,0.5\n5,0.5\n",
		"rule -family laguerre -n 1 -alpha 3":                       "x,w\n4,6\n",
		"eval -n 3 -x -inf -x +Inf":                                 "-Inf\n+Inf\n",
		"eval -n 2 -derivative -x -1 -x 0.5":                        "-3\n1.5\n",
		"eval -n 0 -alpha 1 -orthonormal -x 0":                      "0.7071067811865476\n",
	} {
		if got := run(t, args); got != want {
			t.Errorf("%s: got %q", args, got)
		}
	}
	if run(t, "help help") != run(t, "-h") || run(t, "-h -h") != run(t, "-h") || !strings.Contains(run(t, "--version"), runtime.Version()) {
		t.Error("the help or the version is wrong")
	}
	for _, c := range program.Commands {
		if !strings.Contains(run(t, c.Name+" -h"), c.Examples[1]) || !strings.Contains(run(t, "-h"), c.Examples[0]) {
			t.Errorf("the help of %s lacks examples", c.Name)
		}
	}
}

func TestErrorsGoToStderr(t *testing.T) {
	for args, want := range map[string]string{
		"":                                      "name a command",
		"rules":                                 "unknown command",
		"rule":                                  "-n is required",
		"rule -n 5 -alpha 0,5":                  "decimal comma",
		"rule -n 0":                             "1 ≤ n",
		"rule -n 5 -beta -1":                    "-1 < beta",
		"rule -n 24 -alpha 89999":               "-normalized",
		"rule -n 3 -alpha 2 -interval 0,1e-200": "underflows float64; add -normalized",
		"rule -n 5 -start 3 -count 3":           "count ≤ 2",
		"rule -n 5 -interval 1,0":               "a < b",
		"rule -n 5 -format xml":                 "csv, json, npy",
		"rule -n 5 -o missing/rule.csv":         "cannot write missing/rule.csv",
		"eval -n 1e9 -alpha 7 -x 0":             "n ≤ 100000000",
		"eval -n 3 -alpha -3 -x 0 -orthonormal": "-1 < alpha",
		"verify -n 1e9 -alpha 5000":             "reference needs",
		"rule -n 5 -family hermite -alpha 1":    "-alpha does not fit -family hermite",
		"rule -n 5 -family laguerre -theta":     "-theta does not fit",
		"plot -n 5 -family normal -interval 0,1 -o r.png": "-interval does not fit",
		"plot -n 3 -alpha 2 -interval 0,1e-200 -o r.png":  "underflows",
		"verify -n 5 -family laguerre -kind lobatto":      "-kind does not fit",
		"rule -n 5 -sd 2":                       "-sd does not fit -family jacobi",
		"rule -n 5 -family normal -sd 0":        "sd > 0",
		"rule -n 5 -family laguerre -alpha 200": "-normalized",
		"rule -n 1e30":                          "-n is 1e30; want 1 ≤ n",
		"rule -n 5 -start -1e30":                "-start is -1e30",
		"rule -n 5 -o rule.npz":                 "does not write .npz",
		"plot -n 5":                             "-o is required",
		"eval -n 2 -x 0.1,0.2":                  "repeat the flag",
		"plot -n 5 -o rule.gif":                 ".svg or .png",
	} {
		var stdout, stderr strings.Builder
		command := process(strings.Fields(args)...)
		command.Stdout, command.Stderr = &stdout, &stderr
		if command.Run() == nil || stdout.Len() > 0 || !strings.Contains(stderr.String(), want) {
			t.Errorf("%s: printed %q and %q", args, &stdout, &stderr)
		}
	}
}

func TestAnNPastInt32IsAnsweredOrRefused(t *testing.T) {
	var out strings.Builder
	err := program.Run(strings.Fields("rule -n 1e12 -start 499999999999 -count 1"), &out)
	if strconv.IntSize == 64 && !strings.Contains(out.String(), "-1.57079632679") {
		t.Errorf("got %q and %v; want the node next to -π/2n", &out, err)
	}
	if strconv.IntSize == 32 && (err == nil || !strings.Contains(err.Error(), "-n is 1e12; want 1 ≤ n ≤ 2147483647")) {
		t.Errorf("got %q and %v; want a refusal", &out, err)
	}
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	var stderr strings.Builder
	command := process("rule", "-n", "2e9")
	command.Stderr = &stderr
	pipe, _ := command.StdoutPipe()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	header, _ := bufio.NewReader(pipe).ReadString('\n')
	_ = pipe.Close()
	if err := command.Wait(); err != nil || header != "x,w\n" || stderr.Len() > 0 {
		t.Errorf("got %v, %q and %q", err, header, &stderr)
	}
}

func TestVerify(t *testing.T) {
	for args, want := range map[string]string{
		"-n 150 -alpha 1/3":                  "proved at 150 of 150",
		"-n 2147483647 -samples 8":           "of 2147483647 nodes",
		"-n 2000 -family hermite -samples 8": "scaled",
		"-n 2e9 -kind lobatto -samples 8":    "of 2000000000 nodes",
		"-n 24 -alpha 89999 -beta 9999":      "overflows",
	} {
		if got := run(t, "verify "+args); !strings.Contains(got, want) {
			t.Errorf("%s: got %s", args, got)
		}
	}
	wrong := measurement{accuracy.Spec{N: 100}, []int{7}, []accuracy.Errors{{accuracy.Weight: 2.5}}}
	if err := wrong.verdict().failure; err == nil || !strings.Contains(err.Error(), "weight 7") {
		t.Errorf("an error past the bound gives %v", err)
	}
}

func TestPlot(t *testing.T) {
	dir := t.TempDir()
	run(t, "plot rule -n 1e9 -alpha 2 -o "+filepath.Join(dir, "rule.svg"))
	run(t, "plot error -n 1 -o "+filepath.Join(dir, "error.png"))
	svg, _ := os.ReadFile(filepath.Join(dir, "rule.svg"))
	picture, _ := os.ReadFile(filepath.Join(dir, "error.png"))
	if _, err := png.Decode(bytes.NewReader(picture)); err != nil || bytes.Count(svg, []byte("<path")) < maxPoints {
		t.Error("a picture is broken", err)
	}
}

func TestWhatPeopleTypeIsUnderstood(t *testing.T) {
	for typed, meant := range map[string]string{
		"rule -n 3 -family legendre":   "rule -n 3",
		"rule -n 3 -family Chebyshev":  "rule -n 3 -alpha -1/2 -beta -1/2",
		"rule -n 3 -family chebyshev2": "rule -n 3 -alpha 1/2 -beta 1/2",
		"rule -n 3 -alpha 2^-3":        "rule -n 3 -alpha 0.125",
	} {
		if got, want := run(t, typed), run(t, meant); got != want {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
	if got := run(t, "eval -n 1e9 -alpha 7 -x -1"); !strings.HasSuffix(got, "1\n") {
		t.Errorf("P_n(−1) is %s", got)
	}
	if got := run(t, "verify -n 500 -samples 499"); !strings.Contains(got, "499") || !strings.Contains(got, "PASS") {
		t.Errorf("got %s", got)
	}
}
