//go:build linux

package desktop

import (
	"image"
	"regexp"
	"strconv"
	"strings"

	"github.com/stretchr/testify/require"
)

// Window is a window on the desktop.
type Window struct {
	desktop *Desktop
	id      string
}

func (d *Desktop) xdotool(args ...string) {
	d.t.Helper()
	output, err := d.command("xdotool", args...).CombinedOutput()
	require.NoError(d.t, err, "xdotool %q: %s", args, output)
}

// Windows gives the visible windows by title, which for these tests must differ.
func (d *Desktop) Windows() map[string]Window {
	// xdotool fails when it finds none, or when one closes as it looks.
	ids, _ := d.command("xdotool", "search", "--onlyvisible", "--name", ".").Output()
	windows := map[string]Window{}
	for id := range strings.FieldsSeq(string(ids)) {
		if title, err := d.command("xdotool", "getwindowname", id).Output(); err == nil {
			windows[strings.TrimSpace(string(title))] = Window{d, id}
		}
	}
	return windows
}

// Window waits for the window with a title, and gives it the keyboard.
func (d *Desktop) Window(title string) Window {
	d.t.Helper()
	var window Window
	d.Await("the window "+title, func() (found bool) {
		window, found = d.Windows()[title]
		return found
	})
	window.Activate()
	return window
}

// Activate gives the window the keyboard.
func (w Window) Activate() { w.desktop.xdotool("windowactivate", "--sync", w.id) }

// Exists reports whether the window has not been closed.
func (w Window) Exists() bool {
	return w.desktop.command("xdotool", "getwindowname", w.id).Run() == nil
}

var geometry = regexp.MustCompile(`(?s)left X:\s*(-?\d+).*?left Y:\s*(-?\d+).*Width: (\d+).*Height: (\d+)`)

// Bounds gives the window's place on the screen, without its decoration.
func (w Window) Bounds() image.Rectangle {
	// xdotool counts the decoration twice.
	output, err := w.desktop.command("xwininfo", "-id", w.id).Output()
	require.NoError(w.desktop.t, err)
	var numbers [4]int
	for i, text := range geometry.FindStringSubmatch(string(output))[1:] {
		numbers[i], _ = strconv.Atoi(text) // the pattern allows only numbers
	}
	return image.Rect(0, 0, numbers[2], numbers[3]).Add(image.Pt(numbers[0], numbers[1]))
}

// Press presses keys in turn, named as in "ctrl+0" or "space".
func (d *Desktop) Press(keys ...string) { d.xdotool(append([]string{"key"}, keys...)...) }

// Type types text, and presses Enter if it ends a line.
func (d *Desktop) Type(text string) {
	line, ends := strings.CutSuffix(text, "\n")
	if d.xdotool("type", "--delay", "30", "--", line); ends {
		d.Press("Return")
	}
}

// Point moves the pointer to a place on the screen.
func (d *Desktop) Point(at image.Point) {
	d.xdotool("mousemove", strconv.Itoa(at.X), strconv.Itoa(at.Y))
}

// Click clicks where the pointer is.
func (d *Desktop) Click() { d.xdotool("click", "--delay", "0", "1") }

// ClickAt points, waits for the program to notice, and clicks.
func (d *Desktop) ClickAt(at image.Point) {
	d.Point(at)
	d.xdotool("sleep", "0.15", "click", "--delay", "0", "1")
}
