//go:build (unix || windows) && !linux && (amd64 || arm64)

package viewer

func preferHugePages([]byte) {}

func prefault([]byte) {}
