package iiif

import (
	"encoding/json"
	"strconv"

	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

// settings are those of IIIF Timeliner's that a timeline has too.
type settings struct {
	Style         string      `json:"tl:bubblesStyle"`
	Height        json.Number `json:"tl:bubbleHeight"`
	Background    string      `json:"tl:backgroundColour"`
	BlackAndWhite bool        `json:"tl:blackAndWhite"`
	ShowTimes     bool        `json:"tl:showTimes"`
	AutoScale     bool        `json:"tl:autoScaleHeightOnResize"`
	PlayOnClick   bool        `json:"tl:startPlayingWhenBubbleIsClicked"`
	StopAtEnd     bool        `json:"tl:stopPlayingAtTheEndOfSection"`
}

func settingsOf(p timeline.Properties) *settings {
	style := "rounded"
	if p.Shape == timeline.Square {
		style = "square"
	}
	return &settings{style, json.Number(strconv.Itoa(p.BubbleHeight)), p.Background.String(), p.BlackAndWhite, p.ShowTimes, p.AutoScale, p.PlayOnClick, p.StopAtSelectionEnd}
}

func (s *settings) apply(p *timeline.Properties) {
	if s.Style == "square" {
		p.Shape = timeline.Square
	}
	if height, err := s.Height.Float64(); err == nil && height >= 1 && height <= 10000 {
		p.BubbleHeight = int(height)
	}
	if color, ok := foreign.ParseColor(s.Background); ok {
		p.Background = color
	}
	p.BlackAndWhite, p.ShowTimes, p.AutoScale, p.PlayOnClick, p.StopAtSelectionEnd = s.BlackAndWhite, s.ShowTimes, s.AutoScale, s.PlayOnClick, s.StopAtEnd
}
