package v2x

import (
	"strconv"
	"strings"

	"reprise/internal/xmlfile"
)

// checkVersion refuses a file whose commands may mean something else than they do in version 2.
func checkVersion(root *xmlfile.Element) error {
	version, _ := root.Attr("version")
	major, _, _ := strings.Cut(strings.TrimSpace(version), ".")
	if number, err := strconv.Atoi(major); err == nil && number > 2 {
		return root.Errorf("the command file is of version %s, which needs a newer Reprise", version)
	}
	return nil
}
