package tags

import (
	"cmp"
	"regexp"
)

var onlyNumber = regexp.MustCompile(`^\d+(\s*/\s*\d+)?$`)

// work trusts the grouping only beside a movement: iTunes keeps the work there, others anything.
func (v values) work() string {
	if v.movement() == "" {
		return v.first(work)
	}
	return cmp.Or(v.first(work), v.first(grouping))
}

func (v values) movement() string {
	if onlyNumber.MatchString(v.first(movement)) {
		return v.first(movementName)
	}
	return cmp.Or(v.first(movementName), v.first(movement))
}

func (v values) movementNumber() int {
	if !onlyNumber.MatchString(v.first(movement)) {
		return 0
	}
	return number(v.first(movement))
}
