package serving

import (
	"cmp"
	"log/slog"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

type metrics struct {
	registry *prometheus.Registry
	requests *prometheus.CounterVec
	sent     *prometheus.CounterVec
	seconds  *prometheus.HistogramVec
	underWay prometheus.Gauge
}

func newMetrics() *metrics {
	route := []string{"route"}
	m := &metrics{
		registry: prometheus.NewRegistry(),
		requests: prometheus.NewCounterVec(prometheus.CounterOpts{Name: "reprise_requests_total", Help: "Requests answered."}, []string{"route", "status"}),
		sent:     prometheus.NewCounterVec(prometheus.CounterOpts{Name: "reprise_sent_bytes_total", Help: "Bytes of answers."}, route),
		seconds:  prometheus.NewHistogramVec(prometheus.HistogramOpts{Name: "reprise_request_duration_seconds", Help: "Time to answer."}, route),
		underWay: prometheus.NewGauge(prometheus.GaugeOpts{Name: "reprise_requests_in_flight", Help: "Requests being answered."}),
	}
	m.registry.MustRegister(m.requests, m.sent, m.seconds, m.underWay, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return m
}

func (m *metrics) handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{})
}

// observed gives each request its visitor's address and its time limits, and counts and logs it.
func (p *Port) observed(m *metrics, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, given *http.Request) {
		began, x, r := time.Now(), &exchange{ResponseWriter: w, control: http.NewResponseController(w), stall: p.Stall}, new(*given)
		from := p.visitor(r)
		if r.RemoteAddr = from.String(); r.ContentLength != 0 {
			if r.Body = (patientBody{r.Body, x, r.ProtoMajor > 1}); r.ProtoMajor == 1 {
				_ = x.control.SetReadDeadline(began.Add(p.Stall))
			}
		}
		m.underWay.Inc()
		defer m.underWay.Dec()
		next.ServeHTTP(x, r)
		if r.ProtoMajor == 1 {
			_ = x.control.SetWriteDeadline(time.Now().Add(p.Stall)) // for what is still in the buffer
		}

		route, status, took := cmp.Or(r.Pattern, "/"), cmp.Or(x.status, http.StatusOK), time.Since(began)
		m.requests.WithLabelValues(route, strconv.Itoa(status)).Inc()
		m.sent.WithLabelValues(route).Add(float64(x.sent))
		m.seconds.WithLabelValues(route).Observe(took.Seconds())
		if level := levelOf(r, status); p.Log.Enabled(r.Context(), level) {
			// The route stands in for the path and query: what someone searches for or listens to is their own affair.
			attributes := []slog.Attr{
				slog.String("route", route), slog.Int("status", status), slog.Int64("bytes", x.sent), slog.Float64("ms", float64(took.Microseconds())/1000),
				slog.String("address", from.Addr().String()), slog.String("user", string(x.user)),
			}
			if x.failure != nil {
				attributes = append(attributes, slog.String("error", x.failure.Error()))
			}
			p.Log.LogAttrs(r.Context(), level, "request", attributes...)
		}
	})
}

// levelOf keeps the many reads of playing, and of asking whether bookmarks have changed, out of the usual log.
func levelOf(r *http.Request, status int) slog.Level {
	switch {
	case r.Context().Err() != nil:
		return slog.LevelDebug
	case status >= http.StatusInternalServerError:
		return slog.LevelError
	case status == http.StatusPartialContent, status == http.StatusNotModified, status == http.StatusOK && r.URL.Path == "/healthz":
		return slog.LevelDebug
	}
	return slog.LevelInfo
}
