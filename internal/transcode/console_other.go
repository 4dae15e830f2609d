//go:build !windows

package transcode

import "os/exec"

func hideConsole(*exec.Cmd) {}
