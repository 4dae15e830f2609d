package details

import "reprise/internal/manifest"

// Manifest gives what another library says of a recording or score.
func Manifest(m *manifest.Manifest) []Field {
	fields := []Field{{"Title", m.Title}}
	for _, field := range m.Fields {
		fields = append(fields, Field(field))
	}
	return append(fields, Field{"From", m.Address})
}
