package main

import (
	"net/url"
	"path/filepath"
	"strings"
)

// localPath turns a file: URL, as a desktop may pass for a file, into its path. Any other argument is kept.
func localPath(argument string) string {
	address, err := url.Parse(argument)
	if err != nil || address.Scheme != "file" || address.Path == "" || address.Host != "" && address.Host != "localhost" {
		return argument
	}
	path := address.Path
	if afterSlash := path[1:]; !strings.HasPrefix(afterSlash, "/") && filepath.IsAbs(afterSlash) { // as in /C:/Music
		path = afterSlash
	}
	return filepath.FromSlash(path)
}
