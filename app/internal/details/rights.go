package details

import (
	"cmp"

	"reprise/internal/catalog"
)

// Rights gives a container's rights in full, and nothing if none are recorded.
func Rights(c *catalog.Container) []Field {
	var g grouped
	for _, statement := range c.Statements(catalog.Today()) {
		if statement.Text == string(catalog.CopyrightUnknown) {
			continue
		}
		l := link{text: cmp.Or(statement.Text, statement.URI)}
		if statement.Text != "" {
			l.note = statement.URI
		}
		if (catalog.Resource{Location: statement.URI}).OnWeb() {
			l.address = statement.URI
		}
		g.add(statement.Label, l)
	}
	return g.fields()
}

// rightsOf is Rights under labels that say whose they are, for a list that describes several records.
func rightsOf(whose string, c *catalog.Container) []Field {
	if c == nil {
		return nil
	}
	var links []link
	for _, field := range Rights(c) {
		links = append(links, field.links...)
	}
	return []Field{linked(whose+"’s rights", links)}
}

// subjects gives each with its type, but for the usual one.
func subjects(c *catalog.Container) Field {
	links := make([]link, len(c.Subjects))
	for i, subject := range c.Subjects {
		if links[i].text = subject.Text; subject.Type != catalog.Topic {
			links[i].note = string(subject.Type)
		}
	}
	return linked("Subjects", links)
}
