package binder

// pair is the indexes, in two routes, of one pass through one bar.
type pair struct{ a, b int }

func commonStart(a, b []Node) (n int) {
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// pairs gives the longest sequence that two routes share, as early in each as can be.
func pairs(a, b []Node) (found []pair) {
	head, tail := commonStart(a, b), 0
	for tail < min(len(a), len(b))-head && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	for i := range head {
		found = append(found, pair{i, i})
	}
	x, y := a[head:len(a)-tail], b[head:len(b)-tail]
	width := len(y) + 1
	shared := make([]uint16, (len(x)+1)*width) // what is shared from each pair of places on
	for i := len(x) - 1; i >= 0; i-- {
		for j := len(y) - 1; j >= 0; j-- {
			if x[i] == y[j] {
				shared[i*width+j] = shared[(i+1)*width+j+1] + 1
			} else {
				shared[i*width+j] = max(shared[(i+1)*width+j], shared[i*width+j+1])
			}
		}
	}
	for i, j := 0, 0; i < len(x) && j < len(y); {
		switch {
		case x[i] == y[j]:
			found = append(found, pair{head + i, head + j})
			i, j = i+1, j+1
		case shared[(i+1)*width+j] > shared[i*width+j+1]:
			i++
		default:
			j++
		}
	}
	for ; tail > 0; tail-- {
		found = append(found, pair{len(a) - tail, len(b) - tail})
	}
	return found
}
