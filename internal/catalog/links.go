package catalog

import "slices"

// Links lists the records that one refers to, each once, in the order of its fields.
func Links(record Record) []ID {
	var ids []ID
	seen := map[ID]bool{"": true}
	eachLink(record, func(id *ID) {
		if !seen[*id] {
			seen[*id], ids = true, append(ids, *id)
		}
	})
	return ids
}

// Relink makes a record refer to other records instead, and drops the repeats that this makes.
func Relink(record Record, instead map[ID]ID) {
	changed := false
	eachLink(record, func(id *ID) {
		if other, replaced := instead[*id]; replaced {
			*id, changed = other, true
		}
	})
	if !changed {
		return
	}
	switch r := record.(type) {
	case *Work:
		r.Contributions, r.RelatedWorks = distinctRoles(r.Contributions), distinct(r.RelatedWorks)
	case *Instantiation:
		r.Contributions = distinctRoles(r.Contributions)
	case *Container:
		r.Contributions, r.CollectiveWorks = distinctRoles(r.Contributions), distinct(r.CollectiveWorks)
		r.Instantiations, r.MediaObjects = distinct(r.Instantiations), distinct(r.MediaObjects)
	}
}

func distinct[T comparable](items []T) (kept []T) {
	for _, item := range items {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}

func distinctRoles(contributions []Contribution) (kept []Contribution) {
	for _, c := range contributions {
		i := slices.IndexFunc(kept, func(k Contribution) bool { return k.Contributor == c.Contributor && k.Role == c.Role })
		if i < 0 {
			kept = append(kept, c)
		} else if kept[i].NameUsed == "" {
			kept[i] = c
		}
	}
	return kept
}

func eachLink(record Record, visit func(*ID)) {
	// Walking the fields would do, but is slow for something that every write needs.
	credit := func(contributions []Contribution) {
		for i := range contributions {
			visit(&contributions[i].Contributor)
		}
	}
	switch r := record.(type) {
	case *Work:
		credit(r.Contributions)
		for i := range r.RelatedWorks {
			visit(&r.RelatedWorks[i].Work)
		}
	case *Instantiation:
		visit(&r.Work)
		credit(r.Contributions)
	case *Container:
		credit(r.Contributions)
		for _, ids := range [][]ID{r.Instantiations, r.CollectiveWorks, r.MediaObjects} {
			for i := range ids {
				visit(&ids[i])
			}
		}
	}
	eachInterval(record, func(interval *Interval) { visit(&interval.Media) })
}

func eachInterval(record Record, visit func(*Interval)) {
	switch r := record.(type) {
	case *Instantiation:
		for i := range r.Bindings {
			visit(&r.Bindings[i].Interval)
		}
	case *Container:
		for part := range r.Structure.All() {
			if part.Interval != nil {
				visit(part.Interval)
			}
		}
	}
}
