package v2x

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"reprise/internal/xmlfile"
	"reprise/internal/xmlfile/reference"
)

// maxWindows keeps someone else's file from burying the desktop.
const maxWindows = 50

// ErrNotV2X is wrapped by the error for a file of another kind.
var ErrNotV2X = errors.New("not a V2X command file")

// File is the content of a command file.
type File struct {
	Commands []Command
	// Problems has an error, with its line, for each command that was left out.
	Problems []error
}

// ReadFile is Read for the file at a path, which its errors and problems name.
func ReadFile(path string) (*File, error) {
	content, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }()
	file, err := Read(content)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for i, command := range file.Commands {
		if t, ok := command.(Timeline); ok {
			t.Path = path
			file.Commands[i] = t
		}
	}
	for i, problem := range file.Problems {
		file.Problems[i] = fmt.Errorf("%s: %w", path, problem)
	}
	return file, nil
}

// Read reads a V2X file of version 2.0 or 1.0, in any common encoding. A bad
// command does not keep the others from being read.
func Read(r io.Reader) (*File, error) {
	root, err := xmlfile.Read(r)
	switch {
	case errors.Is(err, xmlfile.ErrNotXML):
		return nil, fmt.Errorf("%w (%w)", ErrNotV2X, err)
	case err != nil:
		return nil, err
	case !root.Is("V2X"):
		return nil, fmt.Errorf("%w: its root element is <%s>", ErrNotV2X, root.Name)
	}
	if err := checkVersion(root); err != nil {
		return nil, err
	}
	file := &File{}
	for _, element := range root.Children {
		if descriptive(element) {
			continue
		}
		if len(file.Commands)+len(file.Problems) == maxWindows {
			return nil, element.Errorf("the file opens more than the limit of %d windows", maxWindows)
		}
		if command, err := readCommand(root, element); err != nil {
			file.Problems = append(file.Problems, err)
		} else {
			file.Commands = append(file.Commands, command)
		}
	}
	return file, nil
}

func descriptive(e *xmlfile.Element) bool {
	return e.Is("FullName") || e.Is("Url") || e.Is("Annotation")
}

func readCommand(root, e *xmlfile.Element) (Command, error) {
	switch Window(strings.ToLower(e.Name)) {
	case SearchWindow:
		return readSearch(e)
	case PlayerWindow:
		ref, err := readContainerRef(e)
		return Player{ref}, err
	case ViewerWindow:
		ref, err := readContainerRef(e)
		return Viewer{ref}, err
	case OpusWindow:
		return readOpus(e)
	case TimelineWindow:
		return readTimeline(root, e)
	}
	return nil, e.Errorf("<%s> is not a command that this version can open", e.Name)
}

func readContainerRef(command *xmlfile.Element) (ContainerRef, error) {
	for _, e := range command.Children {
		if e.Is("ContainerRef") || e.Is("container_id") {
			ref, err := reference.Container.Read(e)
			return containerRef(ref), err
		}
	}
	return ContainerRef{}, command.Errorf("<%s> has no <ContainerRef>", command.Name)
}

func readOpus(command *xmlfile.Element) (Command, error) {
	var opus Opus
	for _, e := range command.Children {
		var ref reference.Ref
		var err error
		switch {
		case e.Is("InstantiationRef"):
			ref, err = reference.Instantiation.Read(e)
			opus.Instantiations = append(opus.Instantiations, instantiationRef(ref))
		case e.Is("WorkRef"):
			ref, err = reference.Work.Read(e)
			opus.Work = workRef(ref)
		}
		if err != nil {
			return nil, err
		}
	}
	if len(opus.Instantiations) == 0 && opus.Work.ID == "" {
		return nil, command.Errorf("<%s> has neither an <InstantiationRef> nor a <WorkRef>", command.Name)
	}
	return opus, nil
}
