package bookmarks

import "fmt"

// warnings keeps a file that is wrong throughout from giving more than can be read.
type warnings struct {
	first  []string
	others int
}

func (w *warnings) add(warning string) {
	const most = 20
	if len(w.first) < most {
		w.first = append(w.first, warning)
	} else {
		w.others++
	}
}

func (w *warnings) list() []string {
	if w.others > 0 {
		return append(w.first, fmt.Sprintf("%d more cannot be opened", w.others))
	}
	return w.first
}
