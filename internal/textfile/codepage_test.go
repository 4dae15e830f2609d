package textfile_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/textfile"
)

func TestOneStrayByteDoesNotMakeUTF8ACodePage(t *testing.T) {
	text, page, err := textfile.DecodeIn([]byte("Faur\xe9: Après un rêve, Pelléas"), "")
	require.NoError(t, err)
	require.Equal(t, "Fauré: Après un rêve, Pelléas", text)
	require.Empty(t, page)
}
