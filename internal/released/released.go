// Package released keeps, in testdata, a library and one file of each kind as each release
// wrote them. Its tests open copies of those, and every later release must pass them.
package released

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"reprise/internal/access"
	"reprise/internal/library"
)

// Write makes a release's folder, which must not exist. It changes the working directory
// meanwhile, so that no path of this computer gets into a file.
func Write(ctx context.Context, folder string) (err error) {
	if err := os.Mkdir(folder, 0o755); errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists, and what a release wrote is never written again", folder)
	} else if err != nil {
		return err
	}
	before, err := os.Getwd()
	if err != nil {
		return err
	}
	if err := os.Chdir(folder); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.Chdir(before)) }()
	// The owner's changes would be stamped with the name of this computer's user.
	ctx = access.WithVisitor(ctx, access.Visitor{User: "librarian", Staff: true})
	if err := writeLibrary(ctx); err != nil {
		return err
	}
	if _, err := library.Backup(ctx, "library", "backup", library.BackupOptions{Progress: func(_, _ int64) {}}); err != nil {
		return err
	}
	return dropLocks()
}

func writeLibrary(ctx context.Context) error {
	lib, err := newLibrary(ctx, "library")
	if err != nil {
		return err
	}
	for _, step := range []func(context.Context, *library.Library) error{
		importMedia, catalogue, importMARC, writeFiles, admitUsers, fillCourse, keepBelongings, writeDesktop,
	} {
		if err = step(ctx, lib); err != nil {
			break
		}
	}
	return errors.Join(err, lib.Close())
}

// dropLocks removes the files that hold nothing, and that any opening makes again.
func dropLocks() error {
	return filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		for _, ending := range []string{".lock", ".turn", ".spare"} {
			if err == nil && strings.HasSuffix(path, ending) {
				err = os.Remove(path)
			}
		}
		return err
	})
}
