package manifest

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"reprise/timeline"
)

// resource is any object of a manifest, in either version. A field of the wrong
// shape is taken as absent, and a bare string as an object with only that ID.
type resource struct {
	fields map[string]json.RawMessage
	bare   string
}

// many reads a list, or one value as a list of one.
func many(raw json.RawMessage) (found []resource) {
	var list []json.RawMessage
	if json.Unmarshal(raw, &list) != nil {
		list = []json.RawMessage{raw}
	}
	for _, item := range list {
		var r resource
		if json.Unmarshal(item, &r.fields) == nil && r.fields != nil || json.Unmarshal(item, &r.bare) == nil && r.bare != "" {
			found = append(found, r)
		}
	}
	return found
}

// all gives the objects under any of some keys.
func (r resource) all(keys ...string) (found []resource) {
	for _, key := range keys {
		found = append(found, many(r.fields[key])...)
	}
	return found
}

// word gives the first plain string under any of some keys.
func (r resource) word(keys ...string) string {
	for _, value := range r.all(keys...) {
		if value.bare != "" {
			return strings.TrimSpace(value.bare)
		}
	}
	return ""
}

func (r resource) id() string { return cmp.Or(r.word("id", "@id"), strings.TrimSpace(r.bare)) }

// kind gives the type in lower case, without a prefix such as "sc:".
func (r resource) kind() string {
	kind := strings.ToLower(r.word("type", "@type"))
	return kind[strings.LastIndex(kind, ":")+1:]
}

// number also takes one in quotation marks, and gives 0 for anything else.
func (r resource) number(key string) float64 {
	value, err := strconv.ParseFloat(strings.Trim(string(r.fields[key]), `" `), 64)
	if err != nil || !(value > 0 && value < 1e9) {
		return 0
	}
	return value
}

// text gives a label or value as plain text, in English if there is a choice.
func (r resource) text(key string) string {
	languages := map[string][]string{}
	var first string
	add := func(language, text string) {
		if text = timeline.Note(text).Text(); text != "" { // values may be HTML
			languages[language], first = append(languages[language], text), cmp.Or(first, language)
		}
	}
	for _, value := range r.all(key) {
		if text := cmp.Or(value.bare, value.word("@value")); text != "" {
			add(cmp.Or(value.word("@language"), "none"), text)
			continue
		}
		for _, language := range slices.Sorted(maps.Keys(value.fields)) {
			for _, text := range value.all(language) {
				add(language, text.bare)
			}
		}
	}
	for _, language := range []string{"en", "en-US", "en-GB", "none", first} {
		if texts := languages[language]; texts != nil {
			return strings.Join(texts, "; ")
		}
	}
	return ""
}
