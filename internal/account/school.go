package account

import (
	"encoding/json"
	"os"
	"path/filepath"

	"github.com/adrg/xdg"

	"reprise/internal/atomicfile"
)

// School is the server that the user chose in the program's own dialog.
type School struct {
	Address string `json:"address"`
	// Authority is the path of a certificate that is trusted for this server, or "".
	Authority string `json:"authority,omitempty"`
	// InUse means that the program starts there, and not in the user's own library.
	InUse bool `json:"in_use"`
}

func configuration(name string) string { return filepath.Join(xdg.ConfigHome, "reprise", name) }

// RecallSchool gives the zero School if none was chosen, or its file is damaged.
func RecallSchool() (school School) {
	document, err := os.ReadFile(configuration("server.json"))
	if err != nil || json.Unmarshal(document, &school) != nil {
		return School{}
	}
	return school
}

// Remember keeps the choice for the next start, with a copy of the certificate, since the user may tidy theirs away.
func (s School) Remember() error {
	if err := os.MkdirAll(configuration(""), 0o700); err != nil {
		return err
	}
	if s.Authority != "" {
		certificate, err := os.ReadFile(s.Authority)
		if s.Authority = configuration("authority.crt"); err == nil {
			err = atomicfile.WriteBytes(s.Authority, certificate)
		}
		if err != nil {
			return err
		}
	}
	document, _ := json.Marshal(s) // strings cannot fail
	return atomicfile.WriteBytes(configuration("server.json"), document)
}
