package version

import (
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheCommitIsNamedWhereKnown(t *testing.T) {
	commit := debug.BuildSetting{Key: "vcs.revision", Value: "1a2b3c4d5e6f708192a3b4c5d6e7f8091a2b3c4d"}
	modified := func(value string) debug.BuildSetting { return debug.BuildSetting{Key: "vcs.modified", Value: value} }

	assert.Equal(t, Number, describe(nil))
	assert.Equal(t, Number+" (1a2b3c4d5e6f)", describe([]debug.BuildSetting{commit, modified("false")}))
	assert.Equal(t, Number+" (1a2b3c4d5e6f, modified)", describe([]debug.BuildSetting{modified("true"), commit}))
}
