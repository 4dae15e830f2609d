package transcode

import (
	"context"
	"fmt"
	"slices"
)

// demuxers are the formats that hold their own sound. Playlists and scripts
// (hls, dash, concat) are not among them, since they would open other files.
const demuxers = "mov,asf,matroska,ogg,avi,mpeg,mpegts,flv,rm,aac,mp3,ac3,eac3,dts,amr,aiff,wav,w64,caf,au,ape,wv,tta,mpc,mpc8,dsf,iff"

// input gives the arguments that let ffmpeg or ffprobe open the file and nothing else.
func (j job) input() []string {
	return []string{"-v", "error", "-protocol_whitelist", "file", "-format_whitelist", demuxers, "-i", "file:" + j.in}
}

// Sound writes the sound of the file in as FLAC to out, with its tags and cover
// art, and without the encoder's delay and padding. Messages call it by format.
func Sound(ctx context.Context, format, in, out string) error {
	j, err := newJob(in, out)
	if err != nil {
		return err
	}
	j.format, j.remedy = format, "install ffmpeg and try again, or convert it to FLAC"
	found, err := j.probe(ctx)
	if err != nil {
		return err
	}
	sound, ok := found.sound()
	if !ok {
		return refuse("the %s file holds no sound", format)
	}
	length, err := j.trueLength(ctx, found, sound)
	if err != nil {
		return err
	}
	// Without -xerror ffmpeg leaves out what it cannot decode, and reports success.
	args := slices.Concat([]string{"-nostdin", "-xerror", "-y"}, j.input(), []string{"-map", fmt.Sprintf("0:%d", sound.Index)})
	if length > 0 {
		args = append(args, "-af", fmt.Sprintf("atrim=end_sample=%d", length))
	}
	if sound.Channels > 2 {
		// The default mix of float samples would clip.
		args = append(args, "-ac", "2", "-rematrix_maxval", "1")
	}
	if found.Format.Name == "ogg" { // which keeps its tags with the stream
		args = append(args, "-map_metadata", fmt.Sprintf("0:s:%d", sound.Index))
	}
	if cover, ok := found.cover(); ok {
		args = append(args, "-map", fmt.Sprintf("0:%d", cover.Index), "-c:v", "copy", "-disposition:v", "attached_pic")
	}
	// bitexact leaves out ffmpeg's version, so that one file always gives one copy.
	args = append(args, "-c:a", "flac", "-fflags", "+bitexact", "-flags:a", "+bitexact", "-f", "flac", "file:"+j.out)
	_, err = j.run(ctx, "ffmpeg", args...)
	return err
}
