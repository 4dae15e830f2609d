package main

import (
	"log"
	"os"

	"fyne.io/fyne/v2"
	"github.com/spf13/cobra"
	"golang.org/x/sys/windows"
)

// anyProcess is both ATTACH_PARENT_PROCESS and ASFW_ANY.
const anyProcess = uintptr(^uint32(0))

func fitSystem(toolkit fyne.App) fyne.App { return toolkit }

func prepareSystem() {
	cobra.MousetrapHelpText = "" // or the program could not be started from its icon
	// If this launch hands its files to the running program, that one may come to the front.
	_, _, _ = windows.NewLazySystemDLL("user32.dll").NewProc("AllowSetForegroundWindow").Call(anyProcess)
	borrowConsole()
}

// borrowConsole prints to the console that started the program, if one did. A windowed program has none of its own.
func borrowConsole() {
	if attached, _, _ := windows.NewLazySystemDLL("kernel32.dll").NewProc("AttachConsole").Call(anyProcess); attached == 0 {
		return
	}
	console, err := os.OpenFile("CONOUT$", os.O_RDWR, 0)
	if err != nil {
		return
	}
	if !leadsSomewhere(os.Stdout) {
		os.Stdout = console
	}
	if !leadsSomewhere(os.Stderr) {
		os.Stderr = console
		log.SetOutput(console)
	}
}

func leadsSomewhere(stream *os.File) bool {
	kind, err := windows.GetFileType(windows.Handle(stream.Fd()))
	return err == nil && kind != windows.FILE_TYPE_UNKNOWN
}

func fail(err error) {
	if text, unfit := windows.UTF16PtrFromString(err.Error()); unfit == nil && !leadsSomewhere(os.Stderr) {
		_, _ = windows.MessageBox(0, text, windows.StringToUTF16Ptr("Reprise"), windows.MB_ICONERROR)
	}
	log.Fatal(err)
}
