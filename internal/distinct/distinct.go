// Package distinct keeps short lists free of repeats.
package distinct

import "slices"

// Append appends the items that are neither blank nor there already.
func Append[T comparable](list []T, items ...T) []T {
	var blank T
	for _, item := range items {
		if item != blank && !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
