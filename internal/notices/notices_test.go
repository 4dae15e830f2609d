package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAllThatIsLinkedHasANotice(t *testing.T) {
	modules, err := linked("linux", "windows", "darwin")
	require.NoError(t, err)
	text, err := compose(modules)
	require.NoError(t, err)
	for _, m := range modules {
		assert.Contains(t, text, "\n"+m.name+"/")
	}
	for _, part := range []string{"go.dev@", "/wincred@", "/glfw/LICENSE.md", "/theme/font/LICENSE_Inter.txt", "/OFL.txt", "/LICENSE-SQLITE", "The PDFium Authors"} {
		assert.Contains(t, text, part)
	}
	assert.NotContains(t, text, "\ngithub.com/stretchr/testify@", "only tests link it")
}

func TestAModuleWithoutAFitLicenceIsRefused(t *testing.T) {
	const mit = "Permission is hereby granted,\nfree of charge"
	for name, files := range map[string]map[string]string{
		"none":            {"README": mit},
		"unknown":         {"LICENSE": "All rights reserved."},
		"only in a part":  {"part/LICENSE": mit},
		"a copyleft part": {"LICENSE": mit, "part/COPYING": "GNU LESSER GENERAL PUBLIC LICENSE"},
	} {
		root := t.TempDir()
		part := filepath.Join(root, "part")
		require.NoError(t, os.Mkdir(part, 0o700))
		for file, text := range files {
			require.NoError(t, os.WriteFile(filepath.Join(root, file), []byte(text), 0o600))
		}
		_, err := compose([]module{{name, root, []string{part}}})
		assert.ErrorContains(t, err, name+" has ")
	}
}
