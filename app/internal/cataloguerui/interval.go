package cataloguerui

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/clock"
)

// addInterval adds the controls of an interval to a panel. Pages count from 1, and the last is included.
func (w *Window) addInterval(panel *fyne.Container, interval *catalog.Interval, at catalog.Path) {
	media := w.draft.Media()
	index := slices.IndexFunc(media, func(m *catalog.MediaObject) bool { return m.ID == interval.Media })
	labels := make([]string, len(media))
	for i, object := range media {
		labels[i] = object.Label
	}
	sound := index >= 0 && media[index].DocumentType() == catalog.Sound
	extent := catalog.MediaOffset(math.MaxInt64)
	if index < 0 {
		index, labels = len(media), append(labels, w.draft.Name(interval.Media))
	} else if media[index].Extent() > 0 {
		extent = media[index].Extent()
	}
	panel.Add(captioned("Media object", kit.NewPicker(labels, index, func(i int) {
		if i < len(media) {
			*interval = catalog.Interval{Media: media[i].ID, End: media[i].Extent()}
			w.edited("")
			w.rebuild()
		}
	})))
	offset := func(name string, offset *catalog.MediaOffset, fromOne catalog.MediaOffset) fyne.CanvasObject {
		format := func(string) string {
			if sound {
				return clock.Exact(clock.Duration(*offset))
			}
			return strconv.FormatInt(int64(*offset+fromOne), 10)
		}
		parse := func(text string) (catalog.MediaOffset, error) {
			if sound {
				time, err := clock.Parse(text)
				return clock.Offset[catalog.MediaOffset](time), err
			}
			page, err := strconv.Atoi(strings.TrimSpace(text))
			return catalog.MediaOffset(page) - fromOne, err
		}
		return w.bind(kit.NewEntry(), at.Child(name), format(""), func(text string) {
			if parsed, err := parse(text); err == nil {
				*offset = min(parsed, extent)
			}
		}, func(text string) string {
			if parsed, err := parse(text); err == nil && parsed > extent {
				w.frame.Remark("“" + text + "” is past the end of “" + labels[index] + "”, so its end has been taken.")
			} else if err != nil {
				w.frame.Remark("“" + text + "” is not a " + map[bool]string{true: "time like 1:05.250.", false: "page number."}[sound])
			}
			return format(text)
		})
	}
	from, to := "First page", "Last page"
	if sound {
		from, to = "From", "To"
	}
	panel.Add(container.NewGridWithColumns(2, captioned(from, offset("begin", &interval.Begin, 1)), captioned(to, offset("end", &interval.End, 0))))
}
