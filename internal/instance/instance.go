// Package instance lets a second launch hand its arguments to the program that
// is already running, through a socket in a folder that only the user can enter.
package instance

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
)

const (
	// patience covers the start or the end of the other program.
	patience   = 3 * time.Second
	maxMessage = 1 << 20
)

// Instance is the right to be the running program. A nil one stands for running without it.
type Instance struct {
	lock     *flock.Flock
	listener net.Listener
}

// Claim makes this the running program for a key, or else hands args to the one
// that is. If neither can be done it gives nil and false, and the caller runs alone.
func Claim(folder, key string, args []string) (claimed *Instance, handedOver bool) {
	path := socketPath(folder, key)
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if claimed, held := take(path); !held {
			return claimed, false
		} else if send(path, args, deadline) {
			return nil, true
		}
	}
	return nil, false
}

// TryClaim is Claim for a program that runs already, and so has nothing to hand over.
func TryClaim(folder, key string) *Instance {
	claimed, _ := take(socketPath(folder, key))
	return claimed
}

func socketPath(folder, key string) string {
	sum := sha256.Sum256([]byte(key))
	return filepath.Join(folder, fmt.Sprintf("%x", sum[:6])) // a socket's path must be short
}

// take gives nil if it cannot be had, and whether that is because another program holds it.
func take(path string) (claimed *Instance, held bool) {
	if os.MkdirAll(filepath.Dir(path), 0o700) != nil {
		return nil, false
	}
	lock := flock.New(path + ".lock")
	if mine, err := lock.TryLock(); !mine {
		return nil, err == nil
	}
	_ = os.Remove(path) // left by a crash, if it is there
	listener, err := net.Listen("unix", path)
	if err != nil {
		_ = lock.Close()
		return nil, false
	}
	return &Instance{lock, listener}, false
}

func send(path string, args []string, deadline time.Time) (taken bool) {
	connection, err := net.DialTimeout("unix", path, patience)
	if err != nil {
		return false
	}
	defer func() { _ = connection.Close() }()
	message := make([][]byte, len(args)) // as bytes, since a file's name need not be UTF-8
	for i, arg := range args {
		message[i] = []byte(arg)
	}
	return connection.SetDeadline(deadline) == nil && json.NewEncoder(connection).Encode(message) == nil &&
		json.NewDecoder(connection).Decode(&taken) == nil && taken
}

// Serve calls open, on its own goroutine, with the arguments of each later launch. open reports whether it took them.
func (i *Instance) Serve(open func(args []string) bool) {
	if i == nil {
		return
	}
	go func() {
		for {
			connection, err := i.listener.Accept()
			if err != nil {
				return
			}
			var message [][]byte
			if connection.SetDeadline(time.Now().Add(patience)) == nil && json.NewDecoder(io.LimitReader(connection, maxMessage)).Decode(&message) == nil {
				args := make([]string, len(message))
				for n, arg := range message {
					args[n] = string(arg)
				}
				_ = json.NewEncoder(connection).Encode(open(args)) // unanswered, the other runs alone
			}
			_ = connection.Close()
		}
	}()
}

// Release lets the next launch be the running program.
func (i *Instance) Release() {
	if i != nil {
		_ = i.listener.Close()
		_ = i.lock.Close()
	}
}
