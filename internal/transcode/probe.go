package transcode

import (
	"context"
	"encoding/json"
	"slices"
)

// probed is what ffprobe says of a file.
type probed struct {
	Format struct {
		Name string            `json:"format_name"`
		Tags map[string]string `json:"tags"`
	} `json:"format"`
	Streams []stream `json:"streams"`
	Packets []struct {
		Time int64 `json:"pts"`
	} `json:"packets"`
}

type stream struct {
	Index    int    `json:"index"`
	Type     string `json:"codec_type"`
	Codec    string `json:"codec_name"`
	Channels int    `json:"channels"`
	Width    int    `json:"width"`
	Rate     int64  `json:"sample_rate,string"`
	// Packets is 0 if the header does not count them.
	Packets int64 `json:"nb_frames,string"`
	// Duration is in ticks of TimeBase, which is a fraction of a second such as "1/44100".
	Duration    int64  `json:"duration_ts"`
	TimeBase    string `json:"time_base"`
	Disposition struct {
		Default int `json:"default"`
		Picture int `json:"attached_pic"`
	} `json:"disposition"`
}

func (j job) probe(ctx context.Context, options ...string) (found probed, err error) {
	args := slices.Concat([]string{"-of", "json", "-show_format", "-show_streams"}, options, j.input())
	output, err := j.run(ctx, "ffprobe", args...)
	if err == nil && json.Unmarshal(output, &found) != nil {
		err = refuse("ffprobe's description of the %s file cannot be read", j.format)
	}
	return found, err
}

// sound gives the sound track that a video player would choose.
func (p probed) sound() (stream, bool) {
	if marked, ok := p.first(func(s stream) bool { return s.Type == "audio" && s.Disposition.Default != 0 }); ok {
		return marked, true
	}
	return p.first(func(s stream) bool { return s.Type == "audio" })
}

func (p probed) cover() (stream, bool) {
	return p.first(func(s stream) bool {
		return s.Disposition.Picture != 0 && (s.Codec == "mjpeg" || s.Codec == "png") && s.Width > 0
	})
}

func (p probed) first(wanted func(stream) bool) (stream, bool) {
	if i := slices.IndexFunc(p.Streams, wanted); i >= 0 {
		return p.Streams[i], true
	}
	return stream{}, false
}
