package decode

type content struct {
	format Format
	start  int64
}

func identify(src *source) (content, error) {
	if src.has(8, "WAVE") {
		return content{format: WAV}, nil
	}
	return content{}, ErrNotAudio
}
