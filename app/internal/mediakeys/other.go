//go:build !linux

package mediakeys

import "context"

// Serve does nothing on this system.
func Serve(context.Context, Controls) (publish func(State)) { return func(State) {} }
