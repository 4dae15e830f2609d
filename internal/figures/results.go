package main

import (
	"regexp"
	"strconv"
	"strings"
)

// metric is one number that a benchmark reports. The name lacks "Benchmark" and the count of processors.
type metric struct{ benchmark, unit string }

type results map[metric]float64

var resultLine = regexp.MustCompile(`(?m)^Benchmark(\S+?)(?:-\d+)?[ \t]+\d+[ \t]+(.*)$`)

// parse reads the output of go test.
func parse(output string) results {
	found := results{}
	for _, line := range resultLine.FindAllStringSubmatch(output, -1) {
		for fields := strings.Fields(line[2]); len(fields) >= 2; fields = fields[2:] {
			if value, err := strconv.ParseFloat(fields[0], 64); err == nil {
				found[metric{line[1], fields[1]}] = value
			}
		}
	}
	return found
}
