package publicapi

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

var update = flag.Bool("update", false, "write api.txt afresh")

func TestThePublicPackagesKeepTheirPromise(t *testing.T) {
	var exported []string
	for _, pkg := range publicPackages(t) {
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				for _, line := range describe(object) {
					assert.NotContains(t, line, "/internal/", "%s exports a type that nobody else can name", pkg.Path())
					exported = append(exported, pkg.Path()+": "+line)
				}
			}
		}
	}
	if *update {
		fixture.Write(t, "api.txt", []byte(strings.Join(exported, "\n")+"\n"))
	}
	promised := strings.FieldsFunc(string(fixture.Read(t, "api.txt")), func(r rune) bool { return r == '\n' || r == '\r' })
	assert.Empty(t, without(promised, exported), "these were released, and must not go or change")
	assert.Empty(t, without(exported, promised), "these are new: if they are to be kept for ever, list them with -update")
}

func without(lines, others []string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(others, line) })
}

// publicPackages reads what the compiler recorded of each package that another module can import.
func publicPackages(t *testing.T) (packages []*types.Package) {
	list := func(args ...string) []string {
		return strings.Split(strings.TrimSpace(string(fixture.Run(t, "go", append([]string{"list", "-f"}, args...)...))), "\n")
	}
	paths := slices.DeleteFunc(list(`{{if ne .Name "main"}}{{.ImportPath}}{{end}}`, "reprise/..."), func(path string) bool {
		return strings.Contains(path+"/", "/internal/")
	})
	for _, line := range list(append([]string{"{{.ImportPath}}\t{{.Dir}}\t{{.Export}}", "-export"}, paths...)...) {
		fields := strings.Split(line, "\t")
		_, err := os.ReadDir(fields[1]) // so that go test does not reuse a result after the package has changed
		require.NoError(t, err)
		open := func(string) (io.ReadCloser, error) { return os.Open(fields[2]) }
		pkg, err := importer.ForCompiler(token.NewFileSet(), "gc", open).Import(fields[0])
		require.NoError(t, err)
		packages = append(packages, pkg)
	}
	return packages
}

// describe gives a line for each thing about a name on which another program could depend.
func describe(object types.Object) []string {
	name, show := object.Name(), printer(object.Pkg())
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("const %s %s = %s", name, show(object.Type()), object.Val())}
	case *types.Var:
		return []string{"var " + name + " " + show(object.Type())}
	case *types.Func:
		return []string{"func " + name + strings.TrimPrefix(show(object.Type()), "func")}
	}
	if alias, ok := object.Type().(*types.Alias); ok {
		return []string{"type " + name + " = " + show(types.Unalias(alias))}
	}
	return append(describeType(name, object.Type(), show), describeMethods(object.Type(), show)...)
}

func describeType(name string, named types.Type, show func(types.Type) string) []string {
	switch shape := named.Underlying().(type) {
	case *types.Struct:
		lines := []string{"type " + name + " struct"}
		for field := range shape.Fields() {
			if field.Embedded() && field.Exported() {
				lines = append(lines, "embedded "+name+"."+show(field.Type()))
			} else if field.Exported() {
				lines = append(lines, "field "+name+"."+field.Name()+" "+show(field.Type()))
			}
		}
		return lines
	case *types.Interface:
		// A new method would break every other program's implementation, so the line has them all.
		var methods []string
		for method := range shape.Methods() {
			methods = append(methods, method.Name())
		}
		return []string{"type " + name + " interface { " + strings.Join(methods, ", ") + " }"}
	default:
		return []string{"type " + name + " " + show(shape)}
	}
}

func describeMethods(named types.Type, show func(types.Type) string) (lines []string) {
	for _, receiver := range []types.Type{named, types.NewPointer(named)} {
		for selection := range types.NewMethodSet(receiver).Methods() {
			method := selection.Obj()
			listed := receiver != named && types.NewMethodSet(named).Lookup(method.Pkg(), method.Name()) != nil
			if method.Exported() && !listed {
				lines = append(lines, "method ("+show(receiver)+") "+method.Name()+strings.TrimPrefix(show(method.Type()), "func"))
			}
		}
	}
	return lines
}

// printer leaves out the names of parameters, which may change.
func printer(home *types.Package) func(types.Type) string {
	unnamed := func(tuple *types.Tuple) *types.Tuple {
		var list []*types.Var
		for v := range tuple.Variables() {
			list = append(list, types.NewParam(token.NoPos, nil, "", v.Type()))
		}
		return types.NewTuple(list...)
	}
	return func(t types.Type) string {
		if f, ok := t.(*types.Signature); ok {
			t = types.NewSignatureType(nil, nil, nil, unnamed(f.Params()), unnamed(f.Results()), f.Variadic())
		}
		return types.TypeString(t, types.RelativeTo(home))
	}
}
