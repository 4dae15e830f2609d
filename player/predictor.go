package player

// predictorOrder follows the eight strongest partials, which is enough for the length of a fade.
const predictorOrder = 16

// predictor carries a sound on from its last moment, by linear prediction (Burg's
// method, whose filter is always stable). It allocates nothing, as it runs for the device.
type predictor struct {
	// signal is the known samples, and after them as many that are predicted.
	signal            []float64
	forward, backward []float64
}

func newPredictor(known int) predictor {
	return predictor{make([]float64, 2*known), make([]float64, known), make([]float64, known)}
}

// known is for the caller to fill, oldest first.
func (p predictor) known() []float64 { return p.signal[:len(p.forward)] }

// predict gives the samples that would follow the known ones.
func (p predictor) predict() []float64 {
	filter, n := p.fit(), len(p.forward)
	for i := n; i < len(p.signal); i++ {
		p.signal[i] = 0
		for lag := 1; lag <= min(predictorOrder, n); lag++ {
			p.signal[i] -= filter[lag] * p.signal[i-lag]
		}
	}
	return p.signal[n:]
}

func (p predictor) fit() (filter [predictorOrder + 1]float64) {
	// floor ends the fitting once only rounding is left to explain.
	const floor = 1e-12
	forward, backward := p.forward, p.backward
	copy(forward, p.known())
	copy(backward, p.known())
	filter[0] = 1
	for order := 1; order <= min(predictorOrder, len(forward)/2); order++ {
		var product, power float64
		for i := order; i < len(forward); i++ {
			product += forward[i] * backward[i-1]
			power += forward[i]*forward[i] + backward[i-1]*backward[i-1]
		}
		if power < floor {
			break
		}
		reflection, before := -2*product/power, filter
		for lag := 1; lag <= order; lag++ {
			filter[lag] += reflection * before[order-lag]
		}
		for i := len(forward) - 1; i >= order; i-- {
			forward[i], backward[i] = forward[i]+reflection*backward[i-1], backward[i-1]+reflection*forward[i]
		}
	}
	return filter
}
