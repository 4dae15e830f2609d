package library

import (
	"errors"
	"runtime"
	"syscall"
)

// IsFull reports whether an error comes of a disk, a quota, a database or a bucket that has no room.
func IsFull(err error) bool {
	const (
		sqliteFull, sqliteNoSharedMemory = 13, 4874 // SQLITE_FULL, SQLITE_IOERR_SHMSIZE
		postgresFull                     = "53100"
		windowsFull, windowsHandleFull   = syscall.Errno(112), syscall.Errno(39)
	)
	var sqlite interface{ Code() int }
	var postgres interface{ SQLState() string }
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || errors.Is(err, syscall.EFBIG) ||
		runtime.GOOS == "windows" && (errors.Is(err, windowsFull) || errors.Is(err, windowsHandleFull)) ||
		errors.As(err, &sqlite) && (sqlite.Code() == sqliteFull || sqlite.Code() == sqliteNoSharedMemory) ||
		errors.As(err, &postgres) && postgres.SQLState() == postgresFull
}
