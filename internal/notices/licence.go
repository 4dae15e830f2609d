package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// notice is a licence, or a file that a licence says to pass on.
type notice struct{ file, text string }

var noticeName = regexp.MustCompile(`^(?:(?:UN)?LICEN[CS]E|COPYING|NOTICE|PATENTS|OFL)[\w-]*(?:\.(?:txt|md|Golang))?$`)

// allowed has a phrase of each licence whose work may be linked into a program under the MIT License.
var allowed = []string{
	"Permission is hereby granted, free of charge",       // MIT, and the Open Font License
	"Redistribution and use in source and binary forms",  // BSD
	"Permission to use, copy, modify, and/or distribute", // ISC
	"Apache License Version 2.0",                         // needs NOTICE files passed on
	"This is free and unencumbered software",             // the Unlicense
	"Mozilla Public License, version 2.0",                // needs the way to the source, which the preface gives
}

// copyleft is the heading of a licence that would bind the whole program.
var copyleft = regexp.MustCompile(`GNU (LESSER |LIBRARY |AFFERO )?GENERAL PUBLIC LICENSE`)

// notices gives those at the top of a module, and on the way to each folder that is used.
func (m module) notices() ([]notice, error) {
	folders := []string{m.root}
	for _, folder := range m.used {
		for ; len(folder) > len(m.root); folder = filepath.Dir(folder) {
			folders = append(folders, folder)
		}
	}
	slices.Sort(folders)
	var all []notice
	for _, folder := range slices.Compact(folders) {
		found, err := m.noticesIn(folder)
		switch {
		case err != nil:
			return nil, err
		case folder == m.root && !slices.ContainsFunc(found, notice.allows):
			return nil, fmt.Errorf("%s has no licence, or none that is known to allow linking it", m.name)
		case slices.ContainsFunc(found, func(n notice) bool { return copyleft.MatchString(n.text) }):
			return nil, fmt.Errorf("%s has a GNU licence, which would bind the whole program", m.name)
		}
		all = append(all, found...)
	}
	return all, nil
}

func (m module) noticesIn(folder string) ([]notice, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var found []notice
	for _, entry := range entries {
		if entry.IsDir() || !noticeName.MatchString(entry.Name()) {
			continue
		}
		path := filepath.Join(folder, entry.Name())
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		found = append(found, notice{filepath.ToSlash(path[len(m.root):]), strings.Trim(strings.ReplaceAll(string(text), "\r", ""), "\n")})
	}
	return found, nil
}

func (n notice) allows() bool {
	text := strings.Join(strings.Fields(n.text), " ")
	return slices.ContainsFunc(allowed, func(phrase string) bool { return strings.Contains(text, phrase) })
}
