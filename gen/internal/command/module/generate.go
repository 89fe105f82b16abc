// Package module rewrites the generated files of this module.
package module

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"
	"golang.org/x/tools/go/packages"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/library"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/atomicfile"
)

const generateCommand = `"go run ./gen"`

func newGoFile(pkg, command string) *jen.File {
	f := jen.NewFile(pkg)
	f.HeaderComment("// " + output.GeneratedBy(command))
	f.ImportName(lanes.PairPackage, "dd")
	return f
}

func renderAll(sources map[string]*jen.File) (map[string][]byte, error) {
	files := map[string][]byte{}
	for path, f := range sources {
		var text bytes.Buffer
		if err := f.Render(&text); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		files[path] = text.Bytes()
	}
	return files, nil
}

// generatedFiles returns every generated file of the module, by path from its root.
func generatedFiles() (map[string][]byte, error) {
	files := map[string][]byte{}
	derive.Start()
	for _, file := range derive.Files {
		text, err := derive.Render(file.Package, output.GeneratedBy(generateCommand), file.Tables())
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file.Path, err)
		}
		files[file.Path] = text
	}
	kernels, kernelErr := kernelFiles()
	bindings, bindingErr := library.ModuleFiles(output.GeneratedBy(generateCommand))
	maps.Copy(files, kernels)
	maps.Copy(files, bindings)
	return files, errors.Join(kernelErr, bindingErr)
}

// Locate returns the directory of the gaussjacobi module that the current build uses,
// and whether it is the module being worked in. A vendor directory holds only the
// packages that are imported, so either of two will do.
func Locate() (root string, main bool, err error) {
	config := &packages.Config{Mode: packages.NeedName | packages.NeedFiles | packages.NeedModule}
	found, err := packages.Load(config, derive.Module, derive.Module+"/gen")
	for _, p := range found {
		if p.Module != nil && len(p.GoFiles) > 0 {
			root = filepath.Dir(p.GoFiles[0])
			if p.PkgPath != derive.Module {
				root = filepath.Dir(root)
			}
			return root, p.Module.Main, nil
		}
	}
	return "", false, errors.Join(errors.New("run this in a module that is or requires "+derive.Module), err)
}

// Regenerate replaces the module's generated files, once they all type-check.
func Regenerate() error {
	root, main, err := Locate()
	if err != nil {
		return err
	}
	if !main {
		return errors.New("without a subcommand, gen rewrites the tables of its own checkout; " +
			"see -h for the subcommands")
	}
	files, err := generatedFiles()
	if err != nil {
		return err
	}
	if err := typeCheck(root, files); err != nil {
		return err
	}
	for _, path := range slices.Sorted(maps.Keys(files)) {
		if err := atomicfile.WriteBytes(filepath.Join(root, path), files[path]); err != nil {
			return err
		}
	}
	return nil
}

// typeCheck checks the packages as they would be with the files in place, once for
// each platform's kernels.
func typeCheck(root string, files map[string][]byte) error {
	overlay := map[string][]byte{}
	for path, text := range files {
		if strings.HasSuffix(path, ".go") {
			overlay[filepath.Join(root, path)] = text
		}
	}
	for _, arch := range []string{"amd64", "arm64", "riscv64"} {
		loaded, err := packages.Load(&packages.Config{
			Mode:    packages.LoadAllSyntax,
			Dir:     root,
			Env:     append(os.Environ(), "GOOS=linux", "GOARCH="+arch, "CGO_ENABLED=0"),
			Overlay: overlay,
		}, ".", "./internal/entry", "./internal/basis/expansion")
		if err != nil {
			return err
		}
		for p := range packages.Postorder(loaded) {
			if len(p.Errors) > 0 {
				return fmt.Errorf("the generated code does not type-check for %s: %w", arch, p.Errors[0])
			}
		}
	}
	return nil
}
