//go:build !unix

package pgtest

import (
	"errors"
	"os/exec"
)

func detach(*exec.Cmd) error { return errors.New("tests start PostgreSQL only on Unix") }
