//go:build linux

package desktop

import "image"

// ClickHolding is ClickAt with a key held down, such as "shift". The program asks
// for the state of the keys, so it stays down until done reports that the click has had its effect.
func (d *Desktop) ClickHolding(key string, at image.Point, done func() bool) {
	d.t.Helper()
	d.xdotool("keydown", key)
	defer d.xdotool("keyup", key)
	d.ClickAt(at)
	d.Await("the click with "+key, done)
}
