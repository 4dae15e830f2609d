package library

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/library/store"
)

func TestALibraryOpensWhileAnotherProgramWrites(t *testing.T) {
	folder := t.TempDir()
	open := func(ctx context.Context) *Library {
		lib, err := Open(ctx, folder)
		require.NoError(t, err)
		t.Cleanup(func() { assert.NoError(t, lib.Close()) })
		require.NoError(t, lib.Seed(ctx, assets.Sample()))
		return lib
	}
	require.NoError(t, open(t.Context()).update(t.Context(), func(*store.Tx) error {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		_, err := open(ctx).Record(ctx, "Sample/Work/1")
		return err
	}))
}
