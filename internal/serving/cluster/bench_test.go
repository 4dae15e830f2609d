package cluster

import (
	"cmp"
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/server"
)

// block is what the desktop asks for at a time.
const block = 128 << 10

// class is a library with a recording, and students who have signed in and may hear it by their group.
type class struct {
	folder, sound string
	file          catalog.FileInfo
	tokens        []api.Token
	queries       []api.Query
}

func newClass(b *testing.B, folder string, students int) class {
	ctx, c := b.Context(), class{folder: folder}
	lib, err := library.Open(ctx, folder)
	require.NoError(b, err)
	defer func() { require.NoError(b, lib.Close()) }()
	own := client.InProcess(server.Own(lib))
	// Noise of a quarter of full scale takes about 1,200 kbit/s, which is more than most CDs do.
	c.sound = fixture.Sound(b, filepath.Join(b.TempDir(), "noise.flac"), "anoisesrc=seed=1:a=0.25:r=44100:d=300[l];anoisesrc=seed=2:a=0.25:r=44100:d=300[r];[l][r]amerge[out0]", "-sample_fmt", "s16")
	report, err := importer.Run(ctx, own, []string{c.sound}, func(importer.Progress) {})
	require.NoError(b, err)
	related, err := own.Related(ctx, report.Containers[0].ID)
	require.NoError(b, err)
	c.file = related.MediaObjects[0].Files[0]

	enrolment := api.Enrolment{Passwords: true}
	for i := range students {
		enrolment.Students = append(enrolment.Students, api.Student{ID: access.UserID(fmt.Sprint("s", i))})
	}
	enrolled, err := lib.Enrol(ctx, "class", enrolment)
	require.NoError(b, err)
	require.NoError(b, library.Services.Put(ctx, lib, &access.Service{ID: access.Media, Allowed: []access.GroupID{"class"}}))
	for user, password := range enrolled.Passwords {
		session, err := lib.SignIn(ctx, api.Credentials{User: string(user), Password: password}, library.SignInPolicy{})
		require.NoError(b, err)
		c.tokens = append(c.tokens, session.Token)
	}

	works, err := own.Search(ctx, api.Query{Type: catalog.TypeWork, Limit: 300})
	require.NoError(b, err)
	for _, work := range works.Results {
		surname, _, _ := strings.Cut(append(work.Creators, "bach")[0], ",")
		title := strings.Fields(work.Title)[0]
		c.queries = append(c.queries, api.Query{Keyword: surname}, api.Query{Keyword: surname + " " + title}, api.Query{Keyword: string([]rune(title)[:1])}, api.Query{Of: work.ID})
	}
	return c
}

// BenchmarkListeners has 500 students each play from their own TLS connection for a minute, while another searches.
// A listener starts once it has one block, keeps two seconds ahead, and stalls if a block comes after it is due.
func BenchmarkListeners(b *testing.B) {
	const listeners, length, ahead = 500, time.Minute, 2 * time.Second
	large := os.Getenv("REPRISE_LARGE_LIBRARY")
	if large == "" {
		b.Skip("REPRISE_LARGE_LIBRARY must name the library that the search benchmark has made")
	}
	folder := filepath.Join(b.TempDir(), "library")
	require.NoError(b, os.CopyFS(folder, os.DirFS(large)))
	c, address := newClass(b, folder, listeners), fixture.FreeAddress(b)
	certificate, key, trust := fixture.Certificate(b, b.TempDir())
	build(b).serve(b, folder, address, "--tls-cert", certificate, "--tls-key", key)
	searcher, err := client.Remote("https://"+address, client.TrustAuthority(certificate))
	require.NoError(b, err)
	searcher.SetToken(c.tokens[0])
	first, err := searcher.Search(b.Context(), api.Query{Keyword: "piano"}) // a server's first search reads the links
	require.NoError(b, err)
	require.NotZero(b, first.Total)

	blocks := c.file.Size / block
	lasts := time.Duration(c.file.Extent) * time.Millisecond / time.Duration(blocks)
	ctx, stop := context.WithTimeout(b.Context(), length+5*time.Second)
	defer stop()
	var stalls, received atomic.Int64
	var all sync.WaitGroup
	for i, token := range c.tokens {
		all.Go(func() {
			time.Sleep(5 * time.Second * time.Duration(i) / listeners)
			own := &http.Client{Transport: &http.Transport{TLSClientConfig: &tls.Config{RootCAs: trust}, ForceAttemptHTTP2: true}}
			defer own.CloseIdleConnections()
			var due time.Time
			for at := int64(i); ctx.Err() == nil; at++ {
				time.Sleep(time.Until(due.Add(-ahead)))
				if !assert.NoError(b, fetch(own, "https://"+address+api.Root+"/files/"+string(c.file.SHA256), token, at%blocks)) {
					return
				}
				if received.Add(block); time.Now().After(due) {
					stalls.Add(map[bool]int64{false: 1}[due.IsZero()])
					due = time.Now()
				}
				due = due.Add(lasts)
			}
		})
	}
	time.Sleep(5 * time.Second)
	received.Store(0)
	var times []time.Duration
	for random := rand.New(rand.NewPCG(1, 1)); ctx.Err() == nil; time.Sleep(100 * time.Millisecond) {
		began := time.Now()
		_, err := searcher.Search(b.Context(), c.queries[random.IntN(len(c.queries))])
		require.NoError(b, err)
		times = append(times, time.Since(began))
	}
	b.ReportMetric(float64(received.Load())*8/1000/length.Seconds()/listeners, "kbit/s/listener")
	all.Wait()
	slices.Sort(times)
	b.ReportMetric(float64(stalls.Load()), "stalls")
	b.ReportMetric(float64(len(times)), "searches")
	b.ReportMetric(times[len(times)*95/100].Seconds()*1000, "ms/search-p95")
}

func fetch(by *http.Client, url string, token api.Token, index int64) error {
	request, err := http.NewRequest(http.MethodGet, url, nil)
	if err != nil {
		return err
	}
	request.Header = http.Header{"Authorization": {"Bearer " + string(token)}, "Range": {fmt.Sprintf("bytes=%d-%d", index*block, (index+1)*block-1)}}
	response, err := by.Do(request)
	if err != nil {
		return err
	}
	n, err := io.Copy(io.Discard, response.Body)
	if err == nil && (n != block || response.StatusCode != http.StatusPartialContent) {
		err = fmt.Errorf("%s, with %d bytes", response.Status, n)
	}
	return cmp.Or(err, response.Body.Close())
}

// BenchmarkRanges has wrk ask Reprise and nginx in turn for one block of one file, over plain HTTP. nginx checks nobody.
func BenchmarkRanges(b *testing.B) {
	const rounds = 3
	c, ours, theirs := newClass(b, b.TempDir(), 1), fixture.FreeAddress(b), fixture.FreeAddress(b)
	build(b).serve(b, c.folder, ours)
	nginx(b, theirs, fmt.Sprintf("server { listen %s; keepalive_requests 1000000; root %s; }", theirs, filepath.Dir(c.sound)))
	urls := [2]string{"http://" + ours + api.Root + "/files/" + string(c.file.SHA256), "http://" + theirs + "/" + filepath.Base(c.sound)}
	var rates [2]float64
	for range rounds {
		for i, url := range urls {
			require.NoError(b, fetch(http.DefaultClient, url, c.tokens[0], 8))
			report := string(fixture.Run(b, "wrk", "-t1", "-c32", "-d4s", "-H", "Authorization: Bearer "+string(c.tokens[0]), "-H", fmt.Sprintf("Range: bytes=%d-%d", 8*block, 9*block-1), url))
			require.NotContains(b, report, "Non-2xx")
			rate, err := strconv.ParseFloat(regexp.MustCompile(`Requests/sec:\s+(\S+)`).FindStringSubmatch(report)[1], 64)
			require.NoError(b, err)
			rates[i] += rate / rounds
		}
	}
	b.ReportMetric(rates[0], "requests/s")
	b.ReportMetric(rates[1], "nginx-requests/s")
	b.ReportMetric(rates[0]/rates[1], "of-nginx")
}
