package v2x

import (
	"net/url"
	"strconv"
	"strings"

	"reprise/internal/xmlfile/reference"
)

// Link gives the link that opens a Player, Viewer or Opus command: the access URL
// of a server, or with server "" a reprise: link. It gives false for any other
// command, for a malformed one, and for a server that is no web address.
func Link(server string, c Command) (string, bool) {
	base, ok := linkBase(server)
	refs, err := checkedReferences(c)
	if !ok || err != nil {
		return "", false
	}
	// No value needs escaping, since IDs are checked to hold nothing that would.
	link := base + "type=" + string(c.Window())
	add := func(name, value string) {
		if value != "" {
			link += "&" + name + "=" + value
		}
	}
	var ids []string
	var starts, ends []int64
	var work reference.Ref
	for _, r := range refs {
		if r.kind == reference.Work {
			work = r.Ref
		} else {
			ids, starts, ends = append(ids, r.ID), append(starts, r.Start), append(ends, r.End)
		}
	}
	if len(ids) > 0 {
		add(strings.ToLower(string(refs[0].kind.Record))+"_id", strings.Join(ids, ","))
		add("start_offset", formatNumbers(1, starts...))
		add("end_offset", formatNumbers(0, ends...))
	}
	add("work_id", work.ID)
	add("work_start", formatNumbers(0, work.Start))
	add("work_end", formatNumbers(0, work.End))
	return link, true
}

// linkBase leaves out a user and password, since links are handed to others.
func linkBase(server string) (string, bool) {
	if server == "" {
		return "reprise://access/", true
	}
	if !strings.Contains(server, "://") {
		server = "http://" + server
	}
	address, err := url.Parse(server)
	if err != nil || address.Host == "" || address.Scheme != "http" && address.Scheme != "https" {
		return "", false
	}
	bare := url.URL{Scheme: address.Scheme, Host: address.Host, Path: strings.TrimRight(address.Path, "/") + "/access/"}
	return bare.String(), true
}

// formatNumbers drops zeros from the end, so that the usual link, in which only the
// first instantiation has an offset, is in the specification's form.
func formatNumbers(atLeast int, numbers ...int64) string {
	for len(numbers) > atLeast && numbers[len(numbers)-1] == 0 {
		numbers = numbers[:len(numbers)-1]
	}
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		texts[i] = strconv.FormatInt(number, 10)
	}
	return strings.Join(texts, ",")
}
