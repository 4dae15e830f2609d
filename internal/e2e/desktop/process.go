//go:build linux

package desktop

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// Process is a program on the desktop.
type Process struct {
	command *exec.Cmd
	ended   chan struct{}
	t       testing.TB

	mu     sync.Mutex
	output bytes.Buffer
}

// Run starts a program, which is stopped when the test ends.
func (d *Desktop) Run(program string, args ...string) *Process {
	return d.start(d.command(program, args...))
}

func (d *Desktop) start(command *exec.Cmd) *Process {
	p := &Process{t: d.t, command: command, ended: make(chan struct{})}
	if command.Stderr = p; command.Stdout == nil {
		command.Stdout = p
	}
	command.WaitDelay = time.Second
	require.NoError(d.t, command.Start())
	go func() {
		_ = command.Wait() // ExitCode tells
		close(p.ended)
	}()
	d.t.Cleanup(func() {
		if p.Stop(); d.t.Failed() && p.Output() != "" {
			d.t.Logf("%s said:\n%s", filepath.Base(command.Path), p.Output())
		}
	})
	return p
}

func (p *Process) Write(text []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.Write(text)
}

// Output gives what the program has printed.
func (p *Process) Output() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.String()
}

// Running reports whether the program has not ended.
func (p *Process) Running() bool {
	select {
	case <-p.ended:
		return false
	default:
		return true
	}
}

// ExitCode waits for the program to end. It gives -1 for one that has to be killed.
func (p *Process) ExitCode() int {
	select {
	case <-p.ended:
	case <-time.After(patience):
		p.Kill()
	}
	return p.command.ProcessState.ExitCode()
}

// Stop ends the program, by force if it must.
func (p *Process) Stop() {
	_ = p.command.Process.Signal(syscall.SIGTERM)
	select {
	case <-p.ended:
	case <-time.After(3 * time.Second):
		p.Kill()
	}
}

// Kill ends the program as a crash would.
func (p *Process) Kill() {
	_ = p.command.Process.Kill()
	<-p.ended
}

// Signal sends the program a signal.
func (p *Process) Signal(signal os.Signal) { require.NoError(p.t, p.command.Process.Signal(signal)) }
