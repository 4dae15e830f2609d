// Command reprise is the desktop program.
package main

import (
	"log"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"
	"github.com/spf13/cobra"

	"reprise/app"
	"reprise/internal/version"
)

// id also names the desktop entry, its icon and the class of the windows.
const id = "org.reprise.Reprise"

func main() {
	log.SetFlags(0)
	log.SetPrefix("reprise: ")
	tuneRuntime()
	prepareSystem()

	var options app.Options
	command := &cobra.Command{
		Use: "reprise [flags] [FILE | LINK]...", Short: "Listen to music while the score follows",
		Version: version.String(), SilenceUsage: true, SilenceErrors: true,
		RunE: func(_ *cobra.Command, arguments []string) error {
			for _, argument := range arguments {
				options.Files = append(options.Files, localPath(argument))
			}
			// FyneApp.toml says the same, but only `fyne package` builds it in.
			fyneapp.SetMetadata(fyne.AppMetadata{ID: id, Name: "Reprise", Version: version.Number, Migrations: map[string]bool{"fyneDo": true}})
			return app.Run(fitSystem(fyneapp.New()), options)
		},
	}
	command.Flags().StringVar(&options.Library, "library", "", "the library's folder (default: the server that you connected to, or else your own library)")
	command.Flags().StringVar(&options.Server, "server", "", "the address of a library's server")
	command.Flags().StringVar(&options.Authority, "ca", "", "a certificate authority to trust for the server, as a PEM or DER file")
	_ = command.MarkFlagDirname("library") // fails only for a flag that does not exist
	command.MarkFlagsMutuallyExclusive("library", "server")
	if err := command.Execute(); err != nil {
		fail(err)
	}
}
