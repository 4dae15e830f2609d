// Command reprise is the desktop program.
package main

import (
	"log"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"
	"github.com/spf13/cobra"

	"reprise/app"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("reprise: ")
	tuneRuntime()
	cobra.MousetrapHelpText = "" // or Windows could not start the program from its icon

	var options app.Options
	command := &cobra.Command{
		Use: "reprise [flags] [FILE | LINK]...", Short: "Listen to music while the score follows",
		SilenceUsage: true, SilenceErrors: true,
		RunE: func(_ *cobra.Command, files []string) error {
			options.Files = files
			// FyneApp.toml says the same, but only `fyne package` builds it in.
			fyneapp.SetMetadata(fyne.AppMetadata{ID: "org.reprise.Reprise", Name: "Reprise", Migrations: map[string]bool{"fyneDo": true}})
			return app.Run(fyneapp.New(), options)
		},
	}
	command.Flags().StringVar(&options.Library, "library", "", "the library's folder (default: the server that you connected to, or else your own library)")
	command.Flags().StringVar(&options.Server, "server", "", "the address of a library's server")
	command.Flags().StringVar(&options.Authority, "ca", "", "a certificate authority to trust for the server, as a PEM or DER file")
	command.MarkFlagsMutuallyExclusive("library", "server")
	if err := command.Execute(); err != nil {
		log.Fatal(err)
	}
}
