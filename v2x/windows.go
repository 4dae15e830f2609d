package v2x

// The kinds of window that V2X files have no command for.
const (
	BookmarksWindow  Window = "bookmarks"
	PlaylistWindow   Window = "playlist"
	CataloguerWindow Window = "cataloguer"
	BinderWindow     Window = "binder"
)

// Bookmarks shows the user's bookmarks.
type Bookmarks struct{}

// Cataloguer opens a record for editing, or with no ID the window alone.
type Cataloguer struct{ ID ID }

// Binder opens the window in which the bars of a score are bound to recordings. It needs
// a work, or an instantiation of one, and chooses whatever is not given.
type Binder struct{ Work, Recording, Score ID }

// Playlist adds passages to a playlist. With a Title that is a new one; without,
// it is the one that is open, if any is.
type Playlist struct {
	Title    string
	Passages []Passage
}

// Passage is the sound that a Player or Opus command refers to. One with no end
// runs to the end of its track or section.
type Passage struct {
	Label   string
	Command Command
}

// Window implements Command.
func (Bookmarks) Window() Window { return BookmarksWindow }

// Window implements Command.
func (Playlist) Window() Window { return PlaylistWindow }

// Window implements Command.
func (Cataloguer) Window() Window { return CataloguerWindow }

// Window implements Command.
func (Binder) Window() Window { return BinderWindow }

func (Binder) command()     {}
func (Cataloguer) command() {}
func (Bookmarks) command()  {}
func (Playlist) command()   {}
