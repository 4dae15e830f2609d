package accountui

import (
	"context"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/account"
	"reprise/internal/api"
)

// ChangePassword asks for the old password and a new one.
func ChangePassword(f *frame.Frame, a *account.Account) {
	m := newForm(f, "This signs you out on every other computer. A password that you use throughout your school cannot be changed here.")
	var old, fresh, again *kit.Entry
	var closeDialog func()
	submit := func() {
		change := api.PasswordChange{Old: old.Text, New: fresh.Text}
		switch {
		case change.Old == "" || change.New == "":
			m.complain("Type your present password and a new one.")
		case change.New != again.Text:
			m.complain("The two new passwords are not the same.")
			m.focus(again)
		case m.agreed(a.Library()):
			send(m, "Changing the password…", func(ctx context.Context) (struct{}, error) {
				// Giving up halfway would leave the user signed out, and not knowing their password.
				return struct{}{}, a.ChangePassword(context.WithoutCancel(ctx), change)
			}, func(_ struct{}, err error) {
				switch {
				case err == nil:
					closeDialog()
					f.Remark("Your password has been changed.")
				case wrongPassword(err):
					m.complain("The present password is wrong.")
					m.focus(old)
				default:
					m.complain(frame.Explain(err))
				}
			})
		}
	}
	old = m.field("Present password", true, func() { m.focus(fresh) })
	fresh = m.field("New password", true, func() { m.focus(again) })
	again = m.field("New password again", true, submit)
	m.askAgreement(a.Library())
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: "Change your password", Content: m.object(), Size: fyne.NewSize(width+32, 0), OnClose: m.stop,
		Actions: []*kit.Action{{Label: "Change", Do: submit}},
	})
	m.focus(old)
}
