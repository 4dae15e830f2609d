// Package version names this release of both programs.
package version

import "runtime/debug"

// Number is the release. The Makefile reads it from this line for the packages.
const Number = "1.0.0"

const shortCommit = 12

// String is Number and, where the build recorded it, the commit: "1.0.0 (1a2b3c4d5e6f)".
func String() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return Number
	}
	return describe(info.Settings)
}

func describe(settings []debug.BuildSetting) string {
	var commit, modified string
	for _, setting := range settings {
		switch {
		case setting.Key == "vcs.revision":
			commit = setting.Value[:min(shortCommit, len(setting.Value))]
		case setting.Key == "vcs.modified" && setting.Value == "true":
			modified = ", modified"
		}
	}
	if commit == "" {
		return Number
	}
	return Number + " (" + commit + modified + ")"
}
