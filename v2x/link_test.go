package v2x_test

import (
	"html"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/internal/bookmarkfile/bookmarktest"
	"reprise/v2x"
)

var (
	passage = v2x.Player{Container: v2x.ContainerRef{ID: "A/Container/6", Offset: 1500, EndOffset: 9000}}
	opus    = v2x.Opus{
		Instantiations: []v2x.InstantiationRef{{ID: "A/Instantiation/1", Offset: 20}, {ID: "A/Instantiation/2"}},
		Work:           v2x.WorkRef{ID: "A/Work/3", StartNode: 4, EndNode: 5},
	}
)

const passageParameters = "type=player&container_id=A/Container/6&start_offset=1500&end_offset=9000"

func TestLink(t *testing.T) {
	for _, test := range []struct {
		server  string
		command v2x.Command
		want    string
	}{
		{"", passage, "reprise://access/" + passageParameters},
		{"https://ana:secret@music.example/library/", passage, "https://music.example/library/access/" + passageParameters},
		{"music.example:8470", opus, "http://music.example:8470/access/type=opus&instantiation_id=A/Instantiation/1,A/Instantiation/2" +
			"&start_offset=20&work_id=A/Work/3&work_start=4&work_end=5"},
		{"javascript://x", passage, ""},
		{"", v2x.Viewer{Container: v2x.ContainerRef{ID: `A"><b/Container/1`}}, ""},
		{"", v2x.Search{}, ""},
		{"", v2x.Opus{}, ""},
		{"", nil, ""},
	} {
		link, ok := v2x.Link(test.server, test.command)
		assert.Equal(t, test.want, link)
		assert.Equal(t, test.want != "", ok)
	}
}

func TestParseLinkTakesEveryForm(t *testing.T) {
	for _, link := range []string{
		"reprise:" + passageParameters,
		"REPRISE://access?" + passageParameters + "/",
		"http://music.example/old/path/access/" + passageParameters + "?utm_source=mail#top",
		"https://music.example/access/?lang=en&" + passageParameters,
		" <http://music.example/ access/type=Player&\r\n  container_id=A/Container/6&\n start_offset=1500&end_offset=9000>.",
		"http://music.example/access/" + html.EscapeString(html.EscapeString(passageParameters)),
		"http://music.example/access/" + url.QueryEscape(passageParameters),
		"http://music.example/access/end_offset=9000&#38;start_offset=1500&container_id=A%2fContainer%2F6&type=player",
	} {
		assert.True(t, v2x.IsLink(link), link)
		command, err := v2x.ParseLink(link)
		require.NoError(t, err, link)
		assert.Equal(t, passage, command, link)
	}
}

func TestOtherTextIsNoLink(t *testing.T) {
	for _, text := range []string{"", "week 1.v2x", "/home/access/type=player", "https://music.example/access/song.mp3?token=1", "file:///access/" + passageParameters} {
		assert.False(t, v2x.IsLink(text), text)
		_, err := v2x.ParseLink(text)
		assert.ErrorContains(t, err, "neither a reprise: link nor")
	}
}

func TestABadLinkSaysWhy(t *testing.T) {
	for parameters, want := range map[string]string{
		"":                                     "has no type",
		strings.Repeat("&", 1<<16):             "limit of 64 KB",
		"type=dance":                           `type is "dance"`,
		"type=viewer":                          "needs one container_id",
		"type=opus":                            "needs an instantiation_id or one work_id",
		"type=player&container_id=A/Work/1":    `container_id "A/Work/1" is not an ID`,
		passageParameters + "&start_offset=20": "gives start_offset twice",
		"type=player&container_id=A/Container/1&start_offset=1:30":  `start_offset "1:30" is not a whole number`,
		"type=player&container_id=A/Container/1&start_offset=1,500": `start_offset "1,500" is not a whole number`,
	} {
		_, err := v2x.ParseLink("reprise:" + parameters)
		assert.ErrorContains(t, err, want)
	}
}

func TestALinkGivesBackItsCommand(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		command := bookmarktest.Place().Draw(t, "command")
		link, ok := v2x.Link(rapid.SampledFrom([]string{"", "https://music.example/a b"}).Draw(t, "server"), command)
		require.True(t, ok)
		back, err := v2x.ParseLink(link)
		require.NoError(t, err)
		require.Equal(t, command, back)
	})
}

func FuzzParseLink(f *testing.F) {
	f.Add("reprise:" + passageParameters)
	f.Add("http://h/access?type=opus&amp;instantiation_id=A%2FInstantiation/1,A/Instantiation/2&start_offset=0,5&work_id=A/Work/1")
	f.Fuzz(func(t *testing.T, text string) {
		command, err := v2x.ParseLink(text)
		if err != nil {
			return
		}
		link, ok := v2x.Link("", command)
		require.True(t, ok)
		back, err := v2x.ParseLink(link)
		require.NoError(t, err)
		require.Equal(t, command, back)
	})
}
