package access

import "reprise/internal/catalog"

// Need is what a request asks for. The zero Need is granted to nobody but the owner.
type Need struct {
	kind       needKind
	service    ServiceID
	user       UserID
	use        Use
	holdings   []Holding
	collection *Collection
}

type needKind int

const (
	nothing needKind = iota
	anyone
	service
	own
	media
	browsing
	filling
	reserving
)

// Anyone is the Need of what is open to all.
func Anyone() Need { return Need{kind: anyone} }

// ToUse is the Need of a service other than a container's.
func ToUse(id ServiceID) Need { return Need{kind: service, service: id} }

// ToBe is the Need of what is one user's alone.
func ToBe(user UserID) Need { return Need{kind: own, user: user} }

// ToMedia is the Need of a use of some media, which the holdings all have.
func ToMedia(use Use, holdings ...Holding) Need {
	return Need{kind: media, use: use, holdings: holdings}
}

// Use is a rights action that Reprise enforces.
type Use string

// The uses.
const (
	// Display is hearing or seeing.
	Display Use = "display"
	// Replicate is saving a copy, or embedding one in another file.
	Replicate Use = "replicate"
)

// Holding is what the rules need to know of a container.
type Holding struct {
	ID catalog.ID
	// Former are the IDs of merged duplicates, whose services still apply.
	Former    []catalog.ID
	Published bool
	Terms     []Term
	// Reserves has a service for each course that has it on reserve. The Name is the course's.
	Reserves []Service
}

// Term is a permission or restriction that some right gives.
type Term struct {
	Use       Use
	Restricts bool
	// Begin and End are its first and last days, and may be empty.
	Begin, End Day
}

func (t Term) inForce(today Day) bool { return t.Begin <= today && !t.End.Past(today) }
