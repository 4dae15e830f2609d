package keyring_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/keyring"
	"reprise/internal/keyring/keyringtest"
)

func TestSignInsAreKeptInARealKeyring(t *testing.T) {
	const school, other = "https://music.example.edu", "https://music.example.edu:8470"
	session := api.Session{Token: "first", User: "zoë", Expires: time.Date(2030, 1, 2, 3, 4, 5, 0, time.UTC)}
	withoutKeyring := func() {
		assert.ErrorContains(t, keyring.Save(school, session), "cannot be kept")
		_, found := keyring.Load(school)
		assert.False(t, found)
		assert.NoError(t, keyring.Forget(school))
	}
	keyringtest.NoBus(t)
	withoutKeyring()
	keyringtest.Bus(t)
	withoutKeyring()
	keyringtest.Keyring(t)
	require.NoError(t, keyring.Save(school, session))

	_, found := keyring.Load(other)
	assert.False(t, found, "each server has its own")
	require.NoError(t, keyring.Save(other, api.Session{Token: "another", User: "student"}))
	session.Token = "second"
	require.NoError(t, keyring.Save(school, session))
	loaded, _ := keyring.Load(school)
	assert.Equal(t, session, loaded)

	require.NoError(t, keyring.Forget(school))
	require.NoError(t, keyring.Forget(school))
	_, found = keyring.Load(school)
	assert.False(t, found)
	loaded, _ = keyring.Load(other)
	assert.Equal(t, api.Token("another"), loaded.Token)
}
