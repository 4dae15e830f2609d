// Package transcode makes copies that Reprise can play or show of files that it
// cannot, with ffmpeg and ddjvu where they are installed.
//
// The files are someone else's data, so a tool is let read only the one file,
// and a path is always passed in a form that is neither an option nor a URL.
package transcode

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// Error says why one file has no copy. Any other error is not that file's fault.
type Error struct{ Reason string }

func (e *Error) Error() string { return e.Reason }

func refuse(format string, args ...any) error { return &Error{fmt.Sprintf(format, args...)} }

// A job is the conversion of one file.
type job struct {
	// format names the file's format to the user, and remedy says what to do without the tool.
	format, remedy string
	// in and out are absolute.
	in, out string
}

// run gives a tool's standard output.
func (j job) run(ctx context.Context, tool string, args ...string) ([]byte, error) {
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, tool, args...)
	command.Stderr = &complaints
	hideConsole(command)
	output, err := command.Output()
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, exec.ErrNotFound), errors.Is(err, exec.ErrDot):
		return nil, refuse("%s is read through %s, which is not installed; %s", j.format, tool, j.remedy)
	case errors.As(err, new(*exec.ExitError)):
		return nil, refuse("damaged, or a kind of %s that %s cannot read (%s)", j.format, tool, j.firstComplaint(complaints.String(), err))
	case err != nil:
		return nil, fmt.Errorf("running %s: %w", tool, err)
	}
	return output, nil
}

// logPrefix is the part of ffmpeg, or the line of ddjvu, that speaks.
var logPrefix = regexp.MustCompile(`^(ddjvu: )?(\[[^\]]*\] )?`)

// firstComplaint leaves out the paths, which are temporary and mean nothing to the user.
func (j job) firstComplaint(complaints string, exit error) string {
	line, _, _ := strings.Cut(strings.TrimSpace(complaints), "\n")
	line = strings.NewReplacer("file:"+j.in, "the file", j.in, "the file", j.out, "the copy").Replace(line)
	if line = strings.TrimSpace(logPrefix.ReplaceAllString(line, "")); line == "" {
		return exit.Error()
	}
	return line
}

func newJob(in, out string) (j job, err error) {
	if j.in, err = filepath.Abs(in); err == nil {
		j.out, err = filepath.Abs(out)
	}
	return j, err
}
