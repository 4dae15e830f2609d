package align

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// each does count jobs, on every core.
func each(count int, job func(i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(count, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				job(i)
			}
		})
	}
	workers.Wait()
}

// progress adds up work done on several goroutines, and reports it in order.
type progress struct {
	lock   sync.Mutex
	done   float64
	report func(float64) // may be nil
}

func (p *progress) add(share float64) {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.done = min(p.done+share, 1)
	if p.report != nil {
		p.report(p.done)
	}
}

// meter measures one stage, which is a share of the whole.
type meter struct {
	whole *progress
	share float64
}

func (m *meter) add(part float64) { m.whole.add(part * m.share) }
