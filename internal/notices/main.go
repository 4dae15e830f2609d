// Command notices prints the licences of all that is built into the programs for some systems:
//
//	go run ./internal/notices linux windows
//
// It fails if a linked module has no licence, or one that is not known to allow Reprise's own.
package main

import (
	_ "embed" // bundled.txt
	"errors"
	"fmt"
	"log"
	"os"
	"path"
	"strings"
)

// bundled covers what comes inside a module or in assets, and has no licence file of its own there.
//
//go:embed bundled.txt
var bundled string

const preface = `Third-party notices for Reprise

Reprise is under the MIT License. Its programs also hold the work of others, under the terms below.
The source of each Go module, at the version given, is at the address that is its name, and
"go mod download NAME@VERSION" fetches it. Reprise changes none of them.
`

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: notices SYSTEM...")
	}
	modules, err := linked(os.Args[1:]...)
	if err != nil {
		log.Fatal(err)
	}
	text, err := compose(modules)
	if err == nil {
		_, err = fmt.Print(text)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// compose prints each text once, under all the files that have it.
func compose(modules []module) (string, error) {
	var texts []string
	var problems []error
	holders := map[string][]string{}
	for _, m := range modules {
		found, err := m.notices()
		problems = append(problems, err)
		for _, n := range found {
			if holders[n.text] == nil {
				texts = append(texts, n.text)
			}
			holders[n.text] = append(holders[n.text], path.Join(m.name, n.file))
		}
	}
	var out strings.Builder
	out.WriteString(preface)
	rule := strings.Repeat("=", 79)
	for _, text := range texts {
		fmt.Fprintf(&out, "\n%s\n%s\n%[1]s\n\n%[3]s\n", rule, strings.Join(holders[text], "\n"), text)
	}
	return out.String() + "\n" + bundled, errors.Join(problems...)
}
