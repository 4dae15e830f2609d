// Package crash has the tests that kill a real server while it writes, and that fill its disk.
package crash
