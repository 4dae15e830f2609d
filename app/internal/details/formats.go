package details

import (
	"fmt"
	"path"
	"strings"

	"reprise/internal/catalog"
)

var formatNames = map[catalog.MediaType]string{
	"audio/mpeg": "MP3", "audio/ogg": "Ogg Vorbis", catalog.PNG: "PNG images", catalog.JPEG: "JPEG images", catalog.TIFF: "TIFF images",
}

func formats(c *catalog.Container, related *catalog.Records) string {
	var found []string
	for _, id := range c.MediaObjects {
		object := catalog.Find(related.MediaObjects, id)
		if object == nil {
			continue
		}
		name, known := formatNames[object.Files[0].Format]
		if !known {
			name = strings.ToUpper(path.Base(string(object.Files[0].Format)))
		}
		if object.SampleRate > 0 {
			name += fmt.Sprintf(", %g kHz", float64(object.SampleRate)/1000)
		}
		if object.Channels == 1 {
			name += ", mono"
		}
		found = append(found, name)
	}
	return lines(found)
}
