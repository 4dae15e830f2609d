package released

import (
	"context"
	"errors"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
)

const (
	composerID  = "IU/Contributor/1"
	playersID   = "IU/Contributor/2"
	duplicateID = "IU/Contributor/3"
	workID      = "IU/Work/1"
	heardID     = "IU/Instantiation/1"
	printedID   = "IU/Instantiation/2"
	withdrawnID = "IU/Container/1"
)

// catalogue describes the imported media, and binds their bars.
func catalogue(ctx context.Context, lib *library.Library) error {
	records := catalog.Records{
		Contributors: []*catalog.Contributor{
			{
				Header: catalog.Header{ID: composerID}, UniformName: catalog.SourcedText{Text: "Anonymous", Source: "local"},
				Dates: []catalog.TypedDate{{Date: "ca. 1725", Type: catalog.Flourished}},
			},
			{Header: catalog.Header{ID: playersID}, Kind: catalog.Group, UniformName: catalog.SourcedText{Text: "Sine Ensemble"}},
			{Header: catalog.Header{ID: duplicateID}, UniformName: catalog.SourcedText{Text: "Anonymus"}},
		},
		Works:          []*catalog.Work{work()},
		Instantiations: []*catalog.Instantiation{heard(), printed()},
		Containers: []*catalog.Container{{
			Header:       catalog.Header{ID: withdrawnID, Status: catalog.NotAvailable},
			DisplayTitle: catalog.Title{Text: "The withdrawn tape", NonFiling: 4}, Documents: []catalog.DocumentInfo{{Type: catalog.Sound}},
		}},
	}
	for _, id := range []catalog.ID{recordingID, scoreID} {
		record, err := lib.Record(ctx, id)
		if err != nil {
			return err
		}
		records.Add(record)
	}
	recording, score := catalog.Find(records.Containers, recordingID), catalog.Find(records.Containers, scoreID)
	recording.Instantiations, score.Instantiations = []catalog.ID{heardID}, []catalog.ID{printedID}
	recording.Publisher, recording.DateOfPublication, recording.PhysicalID.Location = "Tones & Co.", "1998", "Tower room"
	recording.Notes = []catalog.Note{{Text: "Played <simply>.\nA second line.", Type: catalog.GeneralNote}, {Text: "A gift", Type: catalog.AdministrativeNote}}
	recording.Copyrights = []catalog.Copyright{{Owner: "Tones & Co.", Domain: "recording", Date: "1998"}}
	recording.Rights = catalog.Rights{
		HeldBy: catalog.ThirdParty, PurposeNote: "For study", Licences: []catalog.Licence{{Note: "Deed of gift"}},
		Actions: []catalog.RightsAction{{Kind: catalog.Restriction, Type: catalog.Replicate, Basis: catalog.ByLicence, End: "2999-12-31"}},
	}
	return errors.Join(lib.Save(ctx, &records), lib.Merge(ctx, api.MergeRequest{Keep: composerID, Duplicate: duplicateID}))
}

// barNode gives the number of a bar's section.
func barNode(bar int) catalog.NodeID { return catalog.NodeID(10 + bar) }

func work() *catalog.Work {
	bar := func(number int, signs catalog.Signs) catalog.Section {
		return catalog.Section{ID: barNode(number), Type: catalog.Measure, Label: string(rune('0' + number)), Signs: signs}
	}
	return &catalog.Work{
		Header: catalog.Header{ID: workID}, UniformTitle: catalog.Title{Text: "Études, no. 1, B♭ major"}, Key: "B♭ major",
		VariantTitles: []catalog.Title{{Text: "Little study"}}, DateOfComposition: "172u",
		Contributions: []catalog.Contribution{{Contributor: composerID, Role: catalog.Composer}},
		Structure: &catalog.WorkStructure{ID: 1, Label: "Étude", Sections: []catalog.Section{
			{ID: 2, Label: "A", Title: "Question", Sections: []catalog.Section{bar(1, catalog.Signs{RepeatStart: true}), bar(2, catalog.Signs{Repeats: 1})}},
			{ID: 3, Label: "B", Title: "Answer", Sections: []catalog.Section{bar(3, catalog.Signs{}), bar(4, catalog.Signs{})}},
		}},
	}
}

func instantiation(id catalog.ID, kind catalog.DocumentType, whole catalog.Interval) *catalog.Instantiation {
	return &catalog.Instantiation{
		Header: catalog.Header{ID: id}, Title: catalog.Title{Text: "Étude"}, Work: workID, Document: catalog.DocumentInfo{Type: kind},
		BindingLevel: catalog.MeasureLevel, Bindings: []catalog.Binding{{Node: 1, Interval: whole}},
	}
}

func heard() *catalog.Instantiation {
	in := instantiation(heardID, catalog.Sound, catalog.Interval{Media: soundID, End: catalog.MediaOffset(len(played) * barLength)})
	in.Contributions = []catalog.Contribution{{Contributor: playersID, Role: catalog.Performer}}
	for i, bar := range played {
		begin := catalog.MediaOffset(i * barLength)
		in.Bindings = append(in.Bindings, catalog.Binding{Node: barNode(bar), Interval: catalog.Interval{Media: soundID, Begin: begin, End: begin + barLength}})
	}
	in.Bindings[len(played)].Timing = catalog.Unsure
	return in
}

func printed() *catalog.Instantiation {
	page := catalog.Interval{Media: pageID, End: 1}
	in := instantiation(printedID, catalog.Score, page)
	for i := range 4 {
		in.Bindings = append(in.Bindings, catalog.Binding{Node: barNode(i + 1), Interval: page, Region: &catalog.Region{X: float64(i) / 4, Y: 0.25, Width: 0.25, Height: 0.5}})
	}
	return in
}

const marcRecords = `=LDR  00000njm a2200000 a 4500
=001  1001
=003  Example
=100  1\$aDvořák, Antonín,$d1841-1904.
=240  10$aSymphonies,$nno. 9, op. 95,$rE minor
=245  10$aFrom the New World
=260  \\$aPrague :$bExample Records,$c1962.
=505  0\$aAdagio -- Largo.

=LDR  00000nz  a2200000n  4500
=001  2001
=003  Example
=100  1\$aDvořák, Antonín,$d1841-1904
=400  1\$aDvorzhak, Antonin,$d1841-1904
`

func importMARC(ctx context.Context, lib *library.Library) error {
	return errors.Join(
		lib.ImportMARC(ctx, strings.NewReader(marcRecords), func(api.CatalogueReport) {}),
		writeFile("files/imported.mrk", []byte(marcRecords)),
	)
}
