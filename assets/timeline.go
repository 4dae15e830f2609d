package assets

// SampleTimeline gives a finished analysis of one of the sample library's recordings, as a .v2t file.
func SampleTimeline() []byte {
	file, _ := sample.ReadFile("sample/fur-elise.v2t") // it is built in
	return file
}
