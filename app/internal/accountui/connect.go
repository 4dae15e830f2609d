package accountui

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/account"
	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/v2x"
)

// Connect asks for a server's address, and calls chosen once a library has answered there and ready is closed.
// known fills the field, and its authority is trusted for its address alone.
func Connect(f *frame.Frame, known account.School, ready <-chan struct{}, chosen func(account.School)) {
	m := newForm(f, "Type the address that your school’s library gave you. Reprise starts there from now on, and your own library stays as it is.")
	var address *kit.Entry
	var trust *kit.Button
	var closeDialog func()
	submit := func() {
		server, err := client.Address(address.Text)
		switch {
		case strings.TrimSpace(address.Text) == "":
			m.complain("Type the server’s address.")
			return
		case v2x.IsLink(address.Text):
			m.complain("That is a link to some music. Ask the library for the address of its server.")
			return
		case err != nil:
			m.complain(kit.Sentence(err))
			return
		}
		school := account.School{Address: server, InUse: true}
		if server == known.Address {
			school.Authority = known.Authority
		}
		send(m, "Connecting…", func(ctx context.Context) (api.Info, error) {
			<-ready
			library, err := client.Remote(server, client.TrustAuthority(school.Authority))
			if err != nil {
				return api.Info{}, err
			}
			return library.Info(ctx)
		}, func(_ api.Info, err error) {
			if err == nil {
				closeDialog()
				chosen(school)
				return
			}
			kit.SetVisible(trust, unknownAuthority(err) || school.Authority != "")
			m.complain(frame.Explain(err))
		})
	}
	address = m.field("Address", false, submit)
	address.Text, address.PlaceHolder = known.Address, "music.example.edu"
	trust = kit.NewButton(&kit.Action{Label: "Choose the Certificate…", Do: func() {
		chooser.Show(f, chooser.Request{Title: "Choose your school’s certificate", Verb: "Trust", Chosen: func(path string) {
			known.Address, _ = client.Address(address.Text) // submit says what is wrong with it
			known.Authority = path
			submit()
		}})
	}})
	trust.Hide()
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: "Connect to your school’s library", Content: m.object(), Size: fyne.NewSize(width+80, 0), OnClose: m.stop, Aside: kit.Row(0, nil, trust),
		Actions: []*kit.Action{{Label: "Connect", Do: submit}},
	})
	m.focus(address)
}
