package v2x_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/v2x"
)

func TestRelevanceOrdersASearch(t *testing.T) {
	file, err := v2x.Read(strings.NewReader(`<V2X><Search><RelItems>
		<RelItem value=" .2 "> A/Work/1 </RelItem><RelItem>A/Work/2</RelItem>
		<relitem VALUE="9e-1">A/Container/3</relitem><RelItem value="0.2">A/Work/4</RelItem></RelItems></Search>
		<Search><RelItems><RelItem value="NaN">A/Work/1</RelItem></RelItems></Search></V2X>`))
	require.NoError(t, err)
	require.Len(t, file.Commands, 1)
	assert.Equal(t, []v2x.ID{"A/Container/3", "A/Work/1", "A/Work/4", "A/Work/2"}, file.Commands[0].(v2x.Search).Ranked())
	assert.ErrorContains(t, file.Problems[0], `line 4: value="NaN"`)
}
