package client_test

import (
	"context"
	"encoding/pem"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/fixture"
)

func TestAnAddressMeansHTTPSUnlessItIsThisComputers(t *testing.T) {
	for typed, want := range map[string]string{
		"music.example.edu": "https://music.example.edu", " Music.Example.edu:443/ ": "https://music.example.edu",
		"192.0.2.1:8470": "https://192.0.2.1:8470", "localhost.example.edu": "https://localhost.example.edu",
		"localhost:8470": "http://localhost:8470", "127.0.0.1:8470": "http://127.0.0.1:8470", "[::1]:8470": "http://[::1]:8470",
		"HTTP://ann:secret@music.example.edu:80/reprise/?x#y": "http://music.example.edu/reprise", "ftp://library": "", "two words": "", "": "",
	} {
		got, err := client.Address(typed)
		assert.Equal(t, want, got, typed)
		assert.Equal(t, want == "", err != nil, typed)
	}
}

func TestAPasswordIsNotSentUnencryptedWithoutAgreement(t *testing.T) {
	c, err := client.Remote("http://music.example.invalid")
	require.NoError(t, err)
	ended, cancel := context.WithCancel(t.Context()) // so that nothing is ever sent
	cancel()
	_, err = c.SignIn(ended, "ann", "secret")
	assert.ErrorIs(t, err, client.ErrExposed)
	assert.ErrorIs(t, c.ChangePassword(ended, "ann", api.PasswordChange{}), client.ErrExposed)
	c.AllowExposed()
	_, err = c.As(api.Session{}).SignIn(ended, "ann", "secret")
	assert.ErrorIs(t, err, context.Canceled)
}

func TestAMistypedNameIsSaidInPlainWords(t *testing.T) {
	err := &client.UnreachableError{Server: "https://musci.example.edu", Cause: &net.OpError{Op: "dial", Err: &net.DNSError{Err: "no such host"}}}
	assert.EqualError(t, err, "the server at https://musci.example.edu cannot be reached (its name is not found on this network)")
}

func TestCredentialsDoNotFollowARedirect(t *testing.T) {
	elsewhere := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the redirect was followed") }))
	defer elsewhere.Close()
	c, _ := remote(t, http.RedirectHandler(elsewhere.URL, http.StatusTemporaryRedirect))
	_, err := c.SignIn(t.Context(), "ann", "secret")
	assert.ErrorContains(t, err, "points to another address")
}

func TestASchoolsOwnAuthorityCanBeTrusted(t *testing.T) {
	listening := httptest.NewUnstartedServer(sampleHandler(t))
	listening.EnableHTTP2, listening.Config.ErrorLog = true, log.New(io.Discard, "", 0)
	listening.StartTLS()
	defer listening.Close()
	ask := func(address string, certificate []byte) error {
		path := ""
		if certificate != nil {
			path = fixture.Write(t, filepath.Join(t.TempDir(), "school.crt"), certificate)
		}
		c, err := client.Remote(address, client.Hurried(time.Minute, time.Minute), client.TrustAuthority(path))
		if err == nil {
			_, err = c.Info(t.Context())
		}
		return err
	}
	der := listening.Certificate().Raw
	assert.ErrorContains(t, ask(listening.URL, nil), "an authority that this computer does not trust")
	assert.NoError(t, ask(listening.URL, der))
	assert.NoError(t, ask(listening.URL, append([]byte("\ufeff"), pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})...)))
	assert.ErrorContains(t, ask(listening.URL, []byte("a letter")), "holds no certificate")
	assert.ErrorContains(t, ask(strings.Replace(listening.URL, "127.0.0.1", "localhost", 1), der), "made for another name")
	assert.ErrorContains(t, ask(strings.Replace(listening.URL, "https", "http", 1), der), "should begin with https://")
	_, plain := remote(t, http.NotFoundHandler())
	assert.ErrorContains(t, ask(strings.Replace(plain.URL, "http", "https", 1), nil), "does not encrypt")
}
