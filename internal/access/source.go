package access

// TakeSource is fetching a source file that has a service copy.
const TakeSource Use = "source"

// asked gives the use that a request amounts to. Nobody needs a source file to listen, so
// taking one is copying, except for the staff who look after it.
func (q question) asked(use Use) Use {
	switch {
	case use != TakeSource:
		return use
	case q.service(Cataloguing).Allowed:
		return Display
	}
	return Replicate
}
