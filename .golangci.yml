version: "2"

run:
  tests: true
  build-tags: [census]
  timeout: 20m

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - gocritic
    - nolintlint
    - revive
    - rowserrcheck
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    depguard:
      rules:
        toolkit:
          files: ["$all", "!${base-path}/app/**", "!${base-path}/cmd/reprise/**", "!${base-path}/internal/e2e/emptywindow/**"]
          deny:
            - {pkg: "fyne.io", desc: "only app and cmd/reprise import Fyne"}
            - {pkg: "reprise/app", desc: "only cmd/reprise imports the desktop program"}
        sound-device:
          files: ["$all", "!${base-path}/app/internal/sound/**"]
          deny:
            - {pkg: "github.com/ebitengine/oto", desc: "only the desktop program links the sound device"}
            - {pkg: "github.com/faiface/beep/speaker", desc: "only the desktop program links the sound device"}
        windows:
          files: ["${base-path}/app/internal/**"]
          deny:
            - {pkg: "reprise/app/internal/searchui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/playerui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/viewerui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/timelineui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/bookmarksui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/playlistui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/cataloguerui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/binderui", desc: "a window opens another by handing the shell a v2x command"}
            - {pkg: "reprise/app/internal/opusui", desc: "a window opens another by handing the shell a v2x command"}
        through-the-client:
          files: ["${base-path}/app/**", "${base-path}/internal/client/**", "${base-path}/internal/importer/**", "!${base-path}/app/connection.go", "!$test"]
          deny:
            - {pkg: "reprise/internal/library", desc: "the library is reached only through internal/client"}
            - {pkg: "reprise/internal/server", desc: "the library is reached only through internal/client"}
            - {pkg: "database/sql", desc: "the library is reached only through internal/client"}
        catalog:
          files: ["${base-path}/internal/catalog/**", "!$test"]
          deny:
            - {pkg: "os", desc: "the data model does no I/O"}
            - {pkg: "net", desc: "the data model does no I/O"}
            - {pkg: "database", desc: "the data model does no I/O"}
            - {pkg: "reprise", desc: "the data model depends on nothing else here"}

formatters:
  enable:
    - gofmt
