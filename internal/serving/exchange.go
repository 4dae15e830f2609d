package serving

import (
	"io"
	"net/http"
	"time"

	"reprise/internal/access"
)

// exchange is one request's ResponseWriter. It notes what was answered, and gives up on a peer that stalls.
// A limit on the whole request would cut off long imports and exports, so each read and write has its own.
type exchange struct {
	http.ResponseWriter
	control *http.ResponseController
	stall   time.Duration

	status  int
	sent    int64
	user    access.UserID
	failure error
}

// Unwrap is for http.ResponseController.
func (x *exchange) Unwrap() http.ResponseWriter { return x.ResponseWriter }

// Witness implements server.Witness.
func (x *exchange) Witness(user access.UserID, failure error) { x.user, x.failure = user, failure }

func (x *exchange) WriteHeader(status int) {
	if x.status < http.StatusOK {
		x.status = status
	}
	x.ResponseWriter.WriteHeader(status)
}

func (x *exchange) send(write func() (int64, error)) (int64, error) {
	_ = x.control.SetWriteDeadline(time.Now().Add(x.stall)) // on a broken connection the write fails too
	n, err := write()
	_ = x.control.SetWriteDeadline(time.Time{})
	x.sent += n
	return n, err
}

func (x *exchange) Write(p []byte) (n int, err error) {
	for len(p) > 0 && err == nil {
		var sent int64
		sent, err = x.send(func() (int64, error) {
			n, err := x.ResponseWriter.Write(p[:min(len(p), piece)])
			return int64(n), err
		})
		n, p = n+int(sent), p[sent:]
	}
	return n, err
}

// FlushError is for http.ResponseController.
func (x *exchange) FlushError() error {
	_, err := x.send(func() (int64, error) { return 0, x.control.Flush() })
	return err
}

// piece is the most that must be sent within the time of a stall.
const piece = 256 << 10

// ReadFrom keeps the way open by which the system sends a file without copying it.
func (x *exchange) ReadFrom(source io.Reader) (total int64, err error) {
	rest, limited := source.(*io.LimitedReader)
	direct, can := x.ResponseWriter.(io.ReaderFrom)
	if !limited || !can {
		return io.Copy(struct{ io.Writer }{x}, source)
	}
	for n := int64(1); rest.N > 0 && n > 0 && err == nil; total, rest.N = total+n, rest.N-n {
		n, err = x.send(func() (int64, error) { return direct.ReadFrom(&io.LimitedReader{R: rest.R, N: min(rest.N, piece)}) })
	}
	return total, err
}

// patientBody is a request's.
type patientBody struct {
	io.ReadCloser
	*exchange
	// http2 times a stream out even while nothing is reading it. HTTP/1 needs the limit to stay, for the body that a handler leaves unread.
	http2 bool
}

func (b patientBody) Read(p []byte) (int, error) {
	_ = b.control.SetReadDeadline(time.Now().Add(b.stall))
	n, err := b.ReadCloser.Read(p)
	if b.http2 || err == io.EOF {
		_ = b.control.SetReadDeadline(time.Time{})
	}
	return n, err
}
