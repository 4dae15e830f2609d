package main

import (
	"fmt"
	"strings"
)

var (
	ms, nsAsMS     = unit{" ms", 1}, unit{" ms", 1e-6}
	seconds, nsAsS = unit{" s", 1}, unit{" s", 1e-9}
	msAsS          = unit{" s", 1e-3}
	mb             = unit{" MB", 1}
	count, percent = unit{"", 1}, unit{"%", 1}
)

const e2e = "internal/e2e"

func parts() []part {
	return []part{start(), listening(), opening(), stretching(), pages(), dropouts(), timelines(), binding(), catalogue(), server(), leaks()}
}

// of gives the figure of one metric, with no peer.
func of(what, benchmark, reported string, u unit, g goal) figure {
	return figure{what: what, ours: metric{benchmark, reported}, unit: u, goal: g}
}

// beside compares the figure with another metric of its benchmark.
func (f figure) beside(name, reported string) figure {
	f.peer = peer{name, metric{f.ours.benchmark, reported}}
	return f
}

// eachFormat gives the figure that row makes for each format of the 75-minute file.
func eachFormat(row func(name, extension string) figure) (figures []figure) {
	for _, format := range [][2]string{{"WAV", "wav"}, {"FLAC", "flac"}, {"MP3", "mp3"}, {"Ogg Vorbis", "ogg"}} {
		figures = append(figures, row(format[0], format[1]))
	}
	return figures
}

func start() part {
	row := func(what, home string) figure {
		return of(what, "FirstWindow/"+home, "reprise-ms", ms, atMost(1.5).ofPeer()).beside("An empty Fyne window", "empty-ms")
	}
	return part{"start", []run{{e2e, "FirstWindow", 1}}, []figure{
		row("From launch until Search has drawn its results", "later_run"),
		row("The same on the first run, which installs the sample", "first_run"),
	}}
}

func listening() part {
	p := part{name: "listening", runs: []run{{e2e, "LongRecording|Position", 1}}}
	for _, row := range []func(name, extension string) figure{
		func(name, extension string) figure {
			return of("From Play to sound, "+name, "LongRecording/"+extension, "play-ms", ms, atMost(150))
		},
		func(name, extension string) figure {
			return of("From a seek to sound, "+name, "LongRecording/"+extension, "seek-ms", ms, atMost(150))
		},
		func(name, extension string) figure {
			return of("Memory above the empty window, "+name, "LongRecording/"+extension, "MB-above-empty", mb, atMost(100)).beside("The empty window", "empty-MB")
		},
	} {
		p.figures = append(p.figures, eachFormat(row)...)
	}
	p.figures = append(p.figures, of("From a downbeat at the sound card to its bar number on the screen", "Position", "lag-ms", ms, atMost(50)))
	return p
}

func opening() part {
	p := part{name: "opening", runs: []run{{e2e, "Opening|Waveform", 1}}}
	for _, row := range []func(name, extension string) figure{
		func(name, extension string) figure {
			return of("From launch until it is all drawn, "+name, "Opening/"+extension, "reprise-s", seconds, goal{}).beside("Sonic Visualiser", "peer-s")
		},
		func(name, extension string) figure {
			return of("Memory, "+name, "Opening/"+extension, "reprise-MB", mb, goal{}).beside("Sonic Visualiser", "peer-MB")
		},
		func(name, extension string) figure {
			return of("The waveform alone, "+name, "Waveform/"+extension, "first-ms", msAsS, atMost(2).ofPeer()).beside("ffmpeg decoding it", "ffmpeg-ms")
		},
		func(name, extension string) figure {
			return of("The waveform a second time, "+name, "Waveform/"+extension, "second-ms", ms, goal{})
		},
	} {
		p.figures = append(p.figures, eachFormat(row)...)
	}
	return p
}

func stretching() part {
	p := part{name: "stretching", runs: []run{{"player/internal/stretch", "Compare|SteadyTone", 1}}}
	for _, piece := range []string{"Piano", "Violin"} {
		for _, s := range [][2]float64{{0.25, 0}, {0.5, 0}, {0.75, 0}, {2, 0}, {1, -1}, {0.5, 12}} {
			benchmark := fmt.Sprintf("Compare/%s/%gx%+g/", strings.ToLower(piece), s[0], s[1])
			f := of(fmt.Sprintf("%s at speed %g and %g semitones", piece, s[0], s[1]), benchmark+"reprisectl", "cpu-s", seconds, atMost(1).ofPeer())
			f.peer = peer{"rubberband", metric{benchmark + "rubberband", "cpu-s"}}
			p.figures = append(p.figures, f)
		}
	}
	p.figures = append(p.figures,
		of("The pitch of a steady tone, at worst", "SteadyTone", "cents", unit{" cents", 1}, atMost(3)),
		of("Its length, at worst", "SteadyTone", "length-%", percent, atMost(0.1)))
	return p
}

func pages() part {
	uncached := func(what, file string) figure {
		return of("An uncached page of 600 dpi, "+what, "UncachedPage/"+file, "median-ms", ms, atMost(300))
	}
	return part{"pages", []run{{e2e, "PageTurn|Leafing", 1}, {"viewer", "UncachedPage", 15}}, []figure{
		of("From the key to a prefetched page on the screen", "PageTurn", "turn-ms", ms, atMost(50)),
		uncached("Group 4 TIFF", "group4.tif"),
		uncached("black and white PNG", "bilevel.png"), uncached("black and white PNG in a PDF", "bilevel.png_in_a_PDF"),
		uncached("grey PNG", "grey.png"), uncached("grey PNG in a PDF", "grey.png_in_a_PDF"),
		uncached("grey JPEG", "grey.jpg"), uncached("grey JPEG in a PDF", "grey.jpg_in_a_PDF"),
		of("Memory above the empty window, in leafing through 1,000 scans", "Leafing", "MB-above-empty", mb, atMost(300)).beside("The empty window", "empty-MB"),
	}}
}

func dropouts() part {
	return part{"dropouts", []run{{e2e, "Dropouts", 1}}, []figure{of("Dropouts in 10 minutes", "Dropouts", "dropouts", count, atMost(0))}}
}

func timelines() part {
	return part{"timelines", []run{{"app", "Timeliner|Bookmarks", 50}, {e2e, "Timeliner|Tap", 1}}, []figure{
		of("An edit and its redrawing, among 2,000 bubbles", "Timeliner/edit/2000/Zoom_to_Selection", "ns/op", nsAsMS, atMost(16)),
		of("The same among 20,000", "Timeliner/edit/20000/Zoom_to_Selection", "ns/op", nsAsMS, atMost(160)),
		of("Opening 2,000 bubbles", "Timeliner/open/2000", "ns/op", nsAsMS, atMost(200)),
		of("Opening 20,000", "Timeliner/open/20000", "ns/op", nsAsMS, atMost(2000)),
		of("On the screen: an edit among 2,000", "Timeliner/2000", "edit-ms", ms, goal{}),
		of("On the screen: opening 2,000", "Timeliner/2000", "open-ms", ms, goal{}),
		of("On the screen: opening 20,000", "Timeliner/20000", "open-ms", ms, goal{}),
		of("How late a tapped timepoint lies", "Tap", "late-ms", ms, goal{}),
		of("Opening the window of 10,000 bookmarks", "Bookmarks/open", "ns/op", nsAsMS, atMost(200)),
		of("Searching them", "Bookmarks/search", "ns/op", nsAsMS, atMost(200)),
	}}
}

func binding() part {
	page := func(what, name string) figure {
		return of("Finding the bars of "+what, "OnPage/"+name, "ns/op", nsAsS, atMost(1))
	}
	return part{"binding", []run{{"internal/barlines", "OnPage", 5}, {"internal/barlines", "PianoScans", 1}, {"internal/align", "Recordings|ASAP", 1}}, []figure{
		of("Systems of piano scans with the right number of bars", "PianoScans", "%-right", percent, atLeast(95)),
		page("an engraved page", "engraved_PNG"), page("a piano scan", "piano_PDF"), page("a quartet scan", "quartet_PDF"), page("an orchestral scan", "orchestra_JPEG"),
		of("Downbeats aligned within 100 ms", "ASAP", "%-within-100ms", percent, atLeast(95)),
		of("Their median error", "ASAP", "median-ms", ms, atMost(25)),
		of("Aligning two recordings of 10 minutes", "Recordings/10_minutes", "ns/op", nsAsS, atMost(10)),
		of("Two of an hour", "Recordings/60_minutes", "ns/op", nsAsS, atMost(90)),
		of("Memory for those", "Recordings/60_minutes", "peak-MB", mb, atMost(500)),
	}}
}

func catalogue() part {
	runs := []run{{"internal/library", "ImportMARC|RecordXML", 1}, {"internal/library/search", "LargeLibrary", 1}, {e2e, "FirstWindowOfALargeLibrary", 1}}
	return part{"catalogue", runs, []figure{
		of("A reader's search of 200,000 containers, 95th percentile", "LargeLibrary/readers", "ms/95th-percentile", ms, atMost(30)),
		of("The same for staff", "LargeLibrary/staff", "ms/95th-percentile", ms, atMost(30)),
		of("A program's first search of them, which reads the links", "LargeLibrary/readers", "ms/first-search", ms, goal{}),
		of("The first window on them", "FirstWindowOfALargeLibrary", "large-ms", ms, atMost(1).ofPeer()).beside("On the sample", "sample-ms"),
		of("MARC records imported a second, of 20,000", "ImportMARC/first", "records/s", count, atLeast(1000)),
		of("Live heap in the second half of that file", "ImportMARC/first", "MB-second-half", mb, goal{}).beside("The first half", "MB-first-half"),
		of("The same records again, a second", "ImportMARC/again", "records/s", count, goal{}),
		of("XML records imported a second, of 10,200", "RecordXML/import", "records/s", count, goal{}),
		of("Exported a second", "RecordXML/export", "records/s", count, goal{}),
	}}
}

func server() part {
	return part{"server", []run{{"internal/serving/cluster", "Listeners|Ranges", 1}}, []figure{
		of("Stalls of 500 listeners in a minute", "Listeners", "stalls", count, atMost(0)),
		of("What each receives", "Listeners", "kbit/s/listener", unit{" kbit/s", 1}, goal{}),
		of("Searches meanwhile, 95th percentile", "Listeners", "ms/search-p95", ms, atMost(50)),
		of("Authorised Range requests a second", "Ranges", "requests/s", count, atLeast(0.5).ofPeer()).beside("nginx", "nginx-requests/s"),
	}}
}

func leaks() part {
	return part{"leaks", []run{{e2e, "Leaks", 1}}, []figure{
		of("More goroutines", "Leaks", "goroutines", count, atMost(0)),
		of("More open files", "Leaks", "files", count, atMost(0)),
		of("More live heap", "Leaks", "heap-MB", mb, atMost(2)),
		of("More resident memory", "Leaks", "resident-MB", mb, goal{}),
	}}
}
