package search_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/library/search"
	"reprise/internal/library/store"
	"reprise/internal/library/store/storetest"
	"reprise/internal/server"
)

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

// fill adds containers to a folder's library, and gives how long indexing took for each 500.
func fill(b *testing.B, folder string, containers int) (indexing []time.Duration) {
	require.NoError(b, os.MkdirAll(folder, 0o750))
	records := storetest.Open(b, folder)
	require.NoError(b, search.Prepare(b.Context(), records))
	v := newInventor(1)
	v.withdrawOneIn = 50
	for range containers / 500 {
		require.NoError(b, records.Update(b.Context(), func(tx *store.Tx) error {
			if err := tx.Put(v.batch(500)...); err != nil {
				return err
			}
			began := time.Now()
			defer func() { indexing = append(indexing, time.Since(began)) }()
			return search.Apply(tx, tx.Changes())
		}))
	}
	require.NoError(b, records.Close())
	tenth := max(len(indexing)/10, 1)
	b.Logf("%v; indexing a container took %.2f ms in the first tenth, and %.2f ms in the last", v.counts,
		percentile(indexing[:tenth], 50)/500, percentile(indexing[len(indexing)-tenth:], 50)/500)
	return indexing
}

// large gives the folder of the generated library, and makes it unless REPRISE_LARGE_LIBRARY has it already.
func large(b *testing.B) string {
	folder := cmp.Or(os.Getenv("REPRISE_LARGE_LIBRARY"), b.TempDir())
	if _, err := os.Stat(filepath.Join(folder, "library.db")); err == nil {
		return folder
	}
	containers, err := strconv.Atoi(cmp.Or(os.Getenv("REPRISE_CONTAINERS"), "200000"))
	require.NoError(b, err)
	fill(b, folder, containers)
	return folder
}

// BenchmarkIndexing times Apply alone, on batches of 500 new containers with their works, instantiations and contributors.
func BenchmarkIndexing(b *testing.B) {
	b.ReportMetric(percentile(fill(b, b.TempDir(), 10_000), 50)/500, "ms/container")
}

func percentile(times []time.Duration, percent int) float64 {
	return milliseconds(slices.Sorted(slices.Values(times))[(len(times)-1)*percent/100])
}

// mix gives as many searches of each kind as of any other.
func mix(v *inventor) map[string]api.Query {
	surname := func(number uint64) string {
		name, _, _ := strings.Cut(nameOf(number), ",")
		return strings.ToLower(name)
	}
	composer, performer := surname(v.composers.Uint64()), surname(firstPerformer+v.performers.Uint64())
	genre, letters := pick(v, []string{"symphony", "sonata", "concerto", "quartet", "suite"}), []rune(composer)
	slip := v.IntN(len(letters) - 1)
	return map[string]api.Query{
		"one letter":    {Keyword: string(letters[:1])},
		"two letters":   {Keyword: string(letters[:2])},
		"common word":   {Keyword: pick(v, common)},
		"name":          {Keyword: composer},
		"name and work": {Keyword: fmt.Sprint(composer, " ", genre, " ", pick(v, []string{"7", "op. 9", "in c minor", "Bb", "no 2", "p"}))},
		"people":        {Type: catalog.TypeContributor, Keyword: string(letters[:1+v.IntN(len(letters))])},
		"fields": pick(v, []api.Query{
			{Creator: composer, Work: genre}, {Performer: performer, Kind: catalog.Sound},
			{Key: "E-flat major", Instrumentation: "piano", Date: "1780 to 1830"}, {Creator: composer, Online: true, Sort: api.OldestFirst},
		}),
		"step": pick(v, []api.Query{
			{By: catalog.NewID("Made", catalog.TypeContributor, 1+v.Int64N(200))}, {Of: catalog.NewID("Made", catalog.TypeWork, 1+v.Int64N(200))},
		}),
		"misspelled": {Keyword: string(letters[:slip]) + "y" + string(letters[slip+1:]) + pick(v, []string{"", " " + genre})},
		"deep page":  {Keyword: pick(v, []string{"", "s", "piano", genre}), Offset: v.IntN(20_000), Sort: pick(v, []api.Sort{api.ByRelevance, api.ByTitle, api.NewestFirst})},
	}
}

// BenchmarkLargeLibrary times whole searches as a window makes them: through the client, with a page of 50.
func BenchmarkLargeLibrary(b *testing.B) {
	folder := large(b)
	// A library that was kept from an earlier run may have left the system's cache, and the first run would then time the disk.
	if database, err := os.Open(filepath.Join(folder, "library.db")); err == nil {
		_, err = io.Copy(io.Discard, database)
		require.NoError(b, errors.Join(err, database.Close()))
	}
	b.Run("staff", func(b *testing.B) { timeSearches(b, folder, server.Own) })
	b.Run("readers", func(b *testing.B) {
		timeSearches(b, folder, func(lib *library.Library) http.Handler {
			shared := server.Shared(lib, library.SignInPolicy{})
			return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				r.Host, r.RemoteAddr = "localhost", "127.0.0.1:1" // a library with no users is read from its own computer
				shared.ServeHTTP(w, r)
			})
		})
	})
}

func timeSearches(b *testing.B, folder string, handler func(*library.Library) http.Handler) {
	runtime.GC()
	began := time.Now()
	lib, err := library.Open(b.Context(), folder)
	require.NoError(b, err)
	defer func() { require.NoError(b, lib.Close()) }()
	c := client.InProcess(handler(lib))
	timed := func(query api.Query) (api.Results, time.Duration) {
		began := time.Now()
		results, err := c.Search(b.Context(), query)
		require.NoError(b, err)
		return results, time.Since(began)
	}
	first, _ := timed(api.Query{})
	opening := time.Since(began)
	_, cold := timed(api.Query{Keyword: "symphony"})

	v, times, found := newInventor(2), map[string][]time.Duration{}, map[string]int{}
	for range 100 {
		queries := mix(v)
		for _, kind := range slices.Sorted(maps.Keys(queries)) {
			results, took := timed(queries[kind])
			times[kind], times["all"] = append(times[kind], took), append(times["all"], took)
			if len(results.Results) > 0 || results.Suggestion != nil {
				found[kind]++
				found["all"]++
			}
		}
	}
	popular, _ := timed(api.Query{Type: catalog.TypeWork, Creator: "bach", Limit: api.MaxLimit})
	most := slices.MaxFunc(popular.Results, func(a, b api.Listing) int { return cmp.Compare(a.AllRecordings, b.AllRecordings) })
	for name, read := range map[string]func(context.Context, catalog.ID) (*catalog.Records, error){"related": c.Related, "linked": c.Linked} {
		began := time.Now()
		_, err := read(b.Context(), most.ID)
		require.NoError(b, err)
		fmt.Printf("%s records of a work with %d recordings, %d online: %.0f ms\n", name, most.AllRecordings, most.Recordings, milliseconds(time.Since(began)))
	}
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	fmt.Printf("%d works and containers; %d MB in use\n", first.Total, memory.HeapAlloc>>20)
	for _, kind := range slices.Sorted(maps.Keys(times)) {
		fmt.Printf("%-14s median %5.1f ms, 95th percentile %5.1f ms; %d of %d had results or a suggestion\n",
			kind, percentile(times[kind], 50), percentile(times[kind], 95), found[kind], len(times[kind]))
	}
	b.ReportMetric(milliseconds(opening), "ms/opening")
	b.ReportMetric(milliseconds(cold), "ms/first-search")
	b.ReportMetric(percentile(times["all"], 95), "ms/95th-percentile")
}
