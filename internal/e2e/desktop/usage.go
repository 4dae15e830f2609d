//go:build linux

package desktop

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/stretchr/testify/require"
)

func (p *Process) entry(name string) string {
	return filepath.Join("/proc", strconv.Itoa(p.command.Process.Pid), name)
}

// after gives what follows a mark in one of the kernel's files about the program.
func (p *Process) after(name, mark string) string {
	text, err := os.ReadFile(p.entry(name))
	require.NoError(p.t, err)
	_, rest, _ := strings.Cut(string(text), mark)
	return rest
}

func (p *Process) megabytes(field string) float64 {
	var kibibytes float64
	_, err := fmt.Sscan(p.after("status", field), &kibibytes)
	require.NoError(p.t, err)
	return kibibytes * 1024 / 1e6
}

// PeakMegabytes gives the most memory that the program has had resident.
func (p *Process) PeakMegabytes() float64 { return p.megabytes("VmHWM:") }

// Megabytes gives the memory that the program has resident now.
func (p *Process) Megabytes() float64 { return p.megabytes("VmRSS:") }

// ProcessorTime gives the user and system time that the program has used.
func (p *Process) ProcessorTime() (used time.Duration) {
	const tick, user, system = 10 * time.Millisecond, 11, 12
	for _, field := range strings.Fields(p.after("stat", ") "))[user : system+1] {
		ticks, err := strconv.Atoi(field)
		require.NoError(p.t, err)
		used += time.Duration(ticks) * tick
	}
	return used
}

// Files names what the program has open, sockets and pipes too.
func (p *Process) Files() (names []string) {
	entries, err := os.ReadDir(p.entry("fd"))
	require.NoError(p.t, err)
	for _, entry := range entries {
		if name, err := os.Readlink(p.entry("fd/" + entry.Name())); err == nil { // or it has just been closed
			names = append(names, name)
		}
	}
	return names
}
