package drafts

import (
	"io"

	"reprise/timeline"
	"reprise/timeline/v2t"
)

// Keep is KeepDocument for a timeline, which must not change afterwards. Origin is the file that it belongs to, or "".
func (d *Draft) Keep(t *timeline.Timeline, origin string) {
	d.KeepDocument(t.Title, origin, func(w io.Writer) error {
		_, err := v2t.Write(w, t)
		return err
	})
}

// Recover is RecoverDocument for a timeline.
func (a Abandoned) Recover() (*timeline.Timeline, *Draft, error) {
	return RecoverDocument(a, func(r io.Reader) (*timeline.Timeline, error) {
		t, _, err := v2t.Read(r)
		return t, err
	})
}
