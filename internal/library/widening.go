package library

import (
	"fmt"
	"slices"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// checkNotWidened refuses a merge by which those who are allowed one container's media would get another's too.
func checkNotWidened(tx *store.Tx, parts []*catalog.Container, merged catalog.Record) error {
	whole, is := merged.(*catalog.Container)
	for _, part := range parts {
		if !is || len(part.MediaObjects) == 0 || len(part.MediaObjects) >= len(whole.MediaObjects) {
			continue
		}
		if allowed, err := hasAllowances(tx, part); err != nil {
			return err
		} else if allowed {
			return fmt.Errorf("some users are allowed “%s” by itself, and would get the other’s media too; first take it off reserve and unset its service", part.Heading())
		}
	}
	return nil
}

func hasAllowances(tx *store.Tx, container *catalog.Container) (bool, error) {
	courses, err := reserves(tx, container)
	if err != nil || len(courses) > 0 {
		return true, err
	}
	users, err := Users.kind.All(tx, "")
	if err != nil {
		return true, err
	}
	for _, id := range append(slices.Clone(container.FormerIDs), container.ID) {
		service, err := Services.kind.Get(tx, string(id))
		if err != nil || service != nil && len(service.Allowed)+len(service.IPLists) > 0 ||
			slices.ContainsFunc(users, func(u *access.User) bool { return slices.Contains(u.Allowed, access.ServiceID(id)) }) {
			return true, err
		}
	}
	return false, nil
}
