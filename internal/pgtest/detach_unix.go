//go:build unix

package pgtest

import (
	"errors"
	"os"
	"os/exec"
	"os/user"
	"strconv"
	"syscall"
)

// detach keeps a command from the terminal's interrupt, and from being root, which PostgreSQL refuses.
func detach(command *exec.Cmd) error {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if os.Geteuid() != 0 {
		return nil
	}
	nobody, err := user.Lookup("nobody")
	if err != nil {
		return err
	}
	uid, badUser := strconv.ParseUint(nobody.Uid, 10, 32)
	gid, badGroup := strconv.ParseUint(nobody.Gid, 10, 32)
	command.SysProcAttr.Credential = &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
	return errors.Join(badUser, badGroup, os.Chown(command.Dir, int(uid), int(gid)))
}
