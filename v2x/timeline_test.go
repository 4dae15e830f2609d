package v2x_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/timeline/v2t"
	"reprise/v2x"
)

func TestTimelineCommands(t *testing.T) {
	file, err := v2x.Read(strings.NewReader(`<V2X xmlns:s="urn:school">
		<Timeline title="Minuet" mediaLength="900" s:week="2"/>
		<!-- broken -->
		<Timeline mediaLength="900">
			<Bubble level="high"/></Timeline></V2X>`))
	require.NoError(t, err)
	require.Len(t, file.Commands, 1)
	command := file.Commands[0].(v2x.Timeline)
	assert.Equal(t, v2x.TimelineWindow, command.Window())
	assert.Equal(t, "Minuet", command.Timeline.Title)
	assert.Contains(t, command.Warnings[0], "no timepoint at the start")
	require.Len(t, file.Problems, 1)
	assert.ErrorContains(t, file.Problems[0], `line 5: level="high"`)

	var alone strings.Builder
	_, err = v2t.Write(&alone, command.Timeline)
	require.NoError(t, err)
	assert.Contains(t, alone.String(), `xmlns:s="urn:school" s:week="2"`)
}
