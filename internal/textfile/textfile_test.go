package textfile_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/textfile"
)

func TestRead(t *testing.T) {
	for saved, want := range map[string]string{
		"\uFEFFa\r\nb\rc\x1a":                         "a\nb\nc",
		"<html><META charset=cp1250>\xf8":             "<html><META charset=cp1250>ř",
		"\xff\xfe\xe9\x00":                            "é",
		"\x00\x00\xfe\xff\x00\x00\x00a":               "a",
		"Exposi\xe7\xe3o \x93a\x94":                   "Exposição “a”",
		"Dvořák, No\xebl":                             "Dvořák, Noël",
		"<?xml version='1.0' encoding='koi8-r'?>\xf4": "<?xml version='1.0' encoding='koi8-r'?>Т",
		"<?xml version='1.0' encoding='koi8-r'?>Тема": "<?xml version='1.0' encoding='koi8-r'?>Тема",
	} {
		got, err := textfile.Read(strings.NewReader(saved))
		require.NoError(t, err)
		assert.Equal(t, want, got)
		assert.False(t, textfile.Doubtful([]byte(saved)), want)
	}
}

func TestOtherCodePagesAreDoubted(t *testing.T) {
	for name, saved := range map[string]string{
		"Windows-1251": "1 \xd2\xe5\xec\xe0", "Shift JIS": "1 \x83e\x81[\x83}", "GBK": "1 \xd6\xf7\xcc\xe2",
	} {
		assert.True(t, textfile.Doubtful([]byte(saved)), name)
	}
}

func TestAFileThatIsNotTheUTF8ThatItClaimsHasACaveat(t *testing.T) {
	assert.Contains(t, textfile.Caveat([]byte("<?xml version='1.0' encoding='UTF-8'?>Dvo\xf8\xe1k")), "Windows-1252")
	for _, saved := range []string{"<a>No\xebl", "<?xml version='1.0' encoding='UTF-8'?>Dvořák", "<html><meta charset=latin2>Dvo\xf8\xe1k"} {
		assert.Empty(t, textfile.Caveat([]byte(saved)), saved)
	}
}
