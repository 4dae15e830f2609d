package barlines

import (
	"image"
	"image/draw"
)

// inkOf gives how much darker each pixel is than the paper round it, so that
// grey paper, shadows and wide dark borders all come out blank.
func inkOf(page image.Image) plane {
	ink := greyOf(page)
	if len(ink.pix) == 0 {
		return ink
	}
	fillPinholes(ink)
	block := max(max(ink.w, ink.h)/80, 12)
	paper := paperOf(ink, block)
	// Below this the picture shows the scanner's lid, whose noise must not be amplified.
	const darkestPaper = 48
	for y := range ink.h {
		row := ink.row(y)
		down := within((float64(y)+0.5)/float64(block)-0.5, 0, float64(paper.h-1))
		const step = 4
		for x := 0; x < ink.w; x += step {
			level := int(paper.between(within((float64(x)+step/2)/float64(block)-0.5, 0, float64(paper.w-1)), down))
			gain := 255 << 8 / max(level, darkestPaper)
			for i := x; i < min(x+step, ink.w); i++ {
				row[i] = uint8(max(level-int(row[i]), 0) * gain >> 8)
			}
		}
	}
	return ink
}

// greyOf gives the brightness of a picture laid on white.
func greyOf(page image.Image) plane {
	bounds := page.Bounds()
	grey := newPlane(max(bounds.Dx(), 0), max(bounds.Dy(), 0))
	line := image.NewRGBA(image.Rect(0, 0, grey.w, 1))
	for y := range grey.h {
		draw.Draw(line, line.Rect, page, bounds.Min.Add(image.Pt(0, y)), draw.Src)
		row := grey.row(y)
		for x := range row {
			pixel := line.Pix[4*x:][:4]
			row[x] = uint8((77*int(pixel[0])+150*int(pixel[1])+29*int(pixel[2]))>>8) + ^pixel[3]
		}
	}
	return grey
}

// fillPinholes darkens lone light pixels. Lone dark ones stay, since they may be all that is left of a faded line.
func fillPinholes(grey plane) {
	const contrast = 64
	for y := 1; y < grey.h-1; y++ {
		above, row, below := grey.row(y-1), grey.row(y), grey.row(y+1)
		for x := 1; x < grey.w-1; x++ {
			if int(row[x])-int(row[x-1]) > contrast {
				row[x] = min(row[x], max(above[x], below[x], row[x-1], row[x+1]))
			}
		}
	}
}

// paperOf gives the paper's brightness in each block.
func paperOf(grey plane, block int) plane {
	paper := newPlane((grey.w+block-1)/block, (grey.h+block-1)/block)
	for i := range paper.pix {
		left, top := i%paper.w*block, i/paper.w*block
		var levels histogram
		for y := top; y < min(top+block, grey.h); y++ {
			for x := left + y%3; x < min(left+block, grey.w); x += 3 {
				levels[grey.pix[y*grey.w+x]]++
			}
		}
		paper.pix[i] = levels.quantile(0.75)
	}
	// A block that is full of beams takes its neighbours' paper; the edge of a shadow stays put.
	return spread(spread(paper, func(a, b uint8) uint8 { return max(a, b) }), func(a, b uint8) uint8 { return min(a, b) })
}

// spread gives each pixel the pick of itself and its eight neighbours.
func spread(p plane, pick func(a, b uint8) uint8) plane {
	result := newPlane(p.w, p.h)
	for i, value := range p.pix {
		for n := range 9 {
			value = pick(value, p.at(within(i%p.w+n%3-1, 0, p.w-1), within(i/p.w+n/3-1, 0, p.h-1)))
		}
		result.pix[i] = value
	}
	return result
}
