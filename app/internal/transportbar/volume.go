package transportbar

import (
	"fmt"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/player"
)

const volumeStep = 0.1

// volume is one window's view of the loudness that all windows share.
type volume struct {
	output  *player.Output
	object  fyne.CanvasObject
	actions []*kit.Action

	mute   *kit.Button
	slider *kit.Slider
	muted  bool
	// audible is what unmuting returns to.
	audible float64
}

func newVolume(output *player.Output) *volume {
	v := &volume{output: output, slider: kit.NewSlider(), audible: 1}
	mute := &kit.Action{Label: "Mute or Unmute", Icon: theme.VolumeUpIcon(), Key: kit.Ctrl(fyne.KeyM), Do: func() {
		if level := output.Volume(); level > 0 {
			v.audible = level
			v.set(0)
		} else {
			v.set(v.audible)
		}
	}}
	v.actions = []*kit.Action{
		{Label: "Louder", Key: kit.Ctrl(fyne.KeyUp), Do: func() { v.set(output.Volume() + volumeStep) }},
		{Label: "Softer", Key: kit.Ctrl(fyne.KeyDown), Do: func() { v.set(output.Volume() - volumeStep) }},
		mute,
	}
	v.slider.OnDrag, v.slider.OnSet = v.set, v.set
	v.slider.Tip = func(level float64) string { return fmt.Sprintf("Volume %.0f%%", 100*level) }
	v.mute = kit.NewIconButton(mute)
	v.object = kit.Row(0, nil, v.mute, v.slider)
	return v
}

func (v *volume) set(level float64) {
	v.output.SetVolume(math.Round(level*100) / 100)
	v.update()
}

func (v *volume) update() {
	level := v.output.Volume()
	v.slider.SetValue(level)
	if muted := level == 0; muted != v.muted {
		v.muted = muted
		v.mute.SetIcon(map[bool]fyne.Resource{true: theme.VolumeMuteIcon(), false: theme.VolumeUpIcon()}[muted])
	}
}

// VolumeActions are those of the Menu that set the loudness.
func (b *Bar) VolumeActions() []*kit.Action { return b.volume.actions }
