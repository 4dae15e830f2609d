package details

import "reprise/internal/manifest"

// Manifest gives what another library says of a recording or score.
func Manifest(m *manifest.Manifest) []Field {
	fields := []Field{plain("Title", m.Title)}
	for _, field := range m.Fields {
		fields = append(fields, plain(field.Label, field.Value))
	}
	return append(fields, plain("From", m.Address))
}
