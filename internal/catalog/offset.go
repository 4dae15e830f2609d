package catalog

// Offsets are milliseconds in sound and pages, from 0, in a score. Each origin
// has a type of its own, so that one cannot be passed for another.
type (
	// MediaOffset counts from the start of one media object.
	MediaOffset int64
	// ContainerOffset runs on through all the media objects of a container.
	ContainerOffset int64
	// InstantiationOffset counts from the start of an instantiation.
	InstantiationOffset int64
)

// Interval is the half-open stretch [Begin, End) of a media object: the
// specification's Content Interval.
type Interval struct {
	Media ID          `json:"media"`
	Begin MediaOffset `json:"begin"`
	End   MediaOffset `json:"end"`
}

// Run is intervals laid end to end. O is the kind of offset that counts along it.
type Run[O ContainerOffset | InstantiationOffset] []Interval

// Len gives the length of the whole run.
func (r Run[O]) Len() O {
	var length O
	for _, interval := range r {
		length += O(interval.End - interval.Begin)
	}
	return length
}

// Offset gives the place in the run of a place in a media object, and whether
// the run holds it.
func (r Run[O]) Offset(media ID, at MediaOffset) (O, bool) {
	var start O
	for _, interval := range r {
		if interval.Media == media && interval.Begin <= at && at < interval.End {
			return start + O(at-interval.Begin), true
		}
		start += O(interval.End - interval.Begin)
	}
	return 0, false
}

// Slice gives the part of the run from begin to end.
func (r Run[O]) Slice(begin, end O) (part Run[O]) {
	for _, interval := range r {
		length := O(interval.End - interval.Begin)
		if from, to := max(begin, 0), min(end, length); from < to {
			part = append(part, Interval{interval.Media, interval.Begin + MediaOffset(from), interval.Begin + MediaOffset(to)})
		}
		begin, end = begin-length, end-length
	}
	return part
}
