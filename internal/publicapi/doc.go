// Package publicapi holds api.txt, the list of all that the public packages export, and the
// test that they still do. After adding a name, list it with
//
//	go test ./internal/publicapi -update
package publicapi
