package decode

import "testing"

func BenchmarkPlay(b *testing.B) {
	for _, format := range allFormats {
		b.Run(string(format), func(b *testing.B) {
			s := open(b, sample(b, format), nil)
			buf := make([][2]float64, 2048)
			for b.Loop() {
				if err := s.Seek(0); err != nil {
					b.Fatal(err)
				}
				for ok := true; ok; {
					_, ok = s.Stream(buf)
				}
			}
			b.ReportMetric(float64(b.N)*s.Info().Duration().Seconds()/b.Elapsed().Seconds(), "x-real-time")
		})
	}
}

func Benchmark75Minutes(b *testing.B) {
	for _, format := range []Format{FLAC, MP3, Vorbis} {
		b.Run(string(format), func(b *testing.B) {
			file := longFile(b, format, 75)
			info, index := scan(b, file)
			b.Run("scan", func(b *testing.B) {
				b.SetBytes(int64(len(file)))
				for b.Loop() {
					scan(b, file)
				}
				b.ReportMetric(float64(len(index)), "index-bytes")
			})
			for name, index := range map[string]Index{"seek": index, "seek-without-index": nil} {
				b.Run(name, func(b *testing.B) {
					rng, total := seeded(), 0
					for b.Loop() {
						_, blocks := openAt(b, file, index, rng.IntN(info.Frames))
						total += blocks
					}
					b.ReportMetric(float64(total)/float64(b.N), "blocks/op")
				})
			}
		})
	}
}
