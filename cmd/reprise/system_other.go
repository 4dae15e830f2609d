//go:build !linux && !windows

package main

import (
	"log"

	"fyne.io/fyne/v2"
)

func fitSystem(toolkit fyne.App) fyne.App { return toolkit }

func prepareSystem() {}

func fail(err error) { log.Fatal(err) }
