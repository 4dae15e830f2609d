// Package localuser names whoever runs the program.
package localuser

import (
	"cmp"
	"os/user"
	"sync"
)

var current = sync.OnceValue(func() user.User {
	if account, err := user.Current(); err == nil {
		return *account
	}
	return user.User{Username: "user"}
})

// Login gives the name of their account. A library on this computer keeps their bookmarks and annotations under it.
func Login() string { return current().Username }

// Name gives their full name, or else their Login.
func Name() string { return cmp.Or(current().Name, Login()) }
