package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
)

// module is a folder of someone else's work.
type module struct {
	name, root string
	// used are the folders in it from which something is built in.
	used []string
}

// sourcesInC are the folders that modules compile without their being Go packages.
var sourcesInC = map[string]string{"github.com/go-gl/glfw/v3.3/glfw": "glfw"}

// listed is a package as `go list` describes it.
type listed struct {
	ImportPath, Dir, Root string
	EmbedFiles            []string
	Module                *struct {
		Path, Version, Dir string
		Main               bool
	}
}

// linked gives what the programs are built from on any of the systems, in order of name.
func linked(systems ...string) ([]module, error) {
	found := map[string]module{}
	for _, system := range systems {
		packages, err := list(system)
		if err != nil {
			return nil, err
		}
		for _, p := range packages {
			if m, foreign := p.owner(); foreign {
				m.used = append(m.used, found[m.name].used...)
				found[m.name] = m
			}
		}
	}
	var modules []module
	for _, name := range slices.Sorted(maps.Keys(found)) {
		modules = append(modules, found[name])
	}
	return modules, nil
}

func (p listed) owner() (m module, foreign bool) {
	switch {
	case p.ImportPath == "runtime":
		return module{name: "go.dev@" + runtime.Version(), root: p.Root}, true
	case p.ImportPath == "reprise/assets":
		return module{name: "Noto Sans, and Reprise Symbols (from Noto Music and Noto Sans Math)", root: filepath.Join(p.Dir, "fonts")}, true
	case p.Module == nil || p.Module.Main:
		return module{}, false
	}
	m = module{p.Module.Path + "@" + p.Module.Version, p.Module.Dir, []string{filepath.Join(p.Dir, sourcesInC[p.ImportPath])}}
	for _, file := range p.EmbedFiles {
		m.used = append(m.used, filepath.Dir(filepath.Join(p.Dir, file)))
	}
	return m, true
}

func list(system string) ([]listed, error) {
	var complaints bytes.Buffer
	command := exec.Command("go", "list", "-buildvcs=false", "-deps", "-json=ImportPath,Dir,Root,EmbedFiles,Module", "reprise/cmd/...")
	command.Env, command.Stderr = append(os.Environ(), "GOOS="+system, "CGO_ENABLED=1"), &complaints
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("listing the packages for %s: %w: %s", system, err, &complaints)
	}
	var packages []listed
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		packages = append(packages, p)
	}
	return packages, nil
}
