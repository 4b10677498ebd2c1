package display

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"unicode"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/navarch-go/navarch/internal/atomicfile"
)

const (
	figuresVariable = "NAVARCH_FIGURES"
	figuresFolder   = "navarch-figures"
	fileNameWords   = 6
	fileNameRunes   = 48
)

var console terminal

// terminal prints text, saves pictures, and draws a progress bar if a person is watching.
type terminal struct {
	mutex sync.Mutex
	bar   *progressbar.ProgressBar
	barID int // one line has room for one bar: the first task keeps it until it ends
}

func (t *terminal) Show(item Item) error {
	text, err := terminalText(item)
	if err != nil {
		return err
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.bar != nil {
		_ = t.bar.Clear()
	}
	_, err = fmt.Println(text)
	return err
}

func terminalText(item Item) (string, error) {
	picture, ok := drawable(item)
	if !ok {
		return item.String(), nil
	}
	path, err := savePicture(picture)
	if err != nil {
		return "", err
	}
	return strings.TrimSpace(captionOf(picture) + "\nFigure saved as " + path), nil
}

// savePicture names the file after the picture's words and content, so that running a script
// again neither piles up copies nor replaces a different picture.
func savePicture(picture Picture) (path string, err error) {
	png, err := picture.Render("png")
	if err != nil {
		return "", err
	}
	digest := sha256.Sum256(png)
	name := fmt.Sprintf("%s-%x.png", fileName(cmp.Or(captionOf(picture), picture.String())), digest[:4])
	path = filepath.Join(cmp.Or(os.Getenv(figuresVariable), figuresFolder), name)
	if err := atomicfile.WriteBytes(path, png); err != nil {
		return "", fmt.Errorf("%w (set %s to a folder for figures)", err, figuresVariable)
	}
	return path, nil
}

func fileName(description string) string {
	words := strings.FieldsFunc(strings.ToLower(firstLine(description)), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	name := []rune(strings.Join(words[:min(len(words), fileNameWords)], "-"))
	return cmp.Or(string(name[:min(len(name), fileNameRunes)]), "figure")
}

func (t *terminal) Progress(p Progress) {
	if term.IsTerminal(int(os.Stderr.Fd())) {
		t.drawBar(os.Stderr, p)
	}
}

func (t *terminal) drawBar(w io.Writer, p Progress) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.bar == nil && !p.Finished {
		t.bar, t.barID = newBar(w, p), p.ID
	}
	switch {
	case t.bar == nil || t.barID != p.ID:
	case p.Finished:
		_ = t.bar.Clear()
		t.bar = nil
	case p.Total > 0:
		_ = t.bar.Set(min(p.Done, p.Total))
	default:
		_ = t.bar.Set(p.Done)
	}
}

func newBar(w io.Writer, p Progress) *progressbar.ProgressBar {
	total := p.Total
	if total <= 0 {
		total = -1 // a spinner
	}
	return progressbar.NewOptions(total,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(p.Label),
		progressbar.OptionSetWidth(20),
		progressbar.OptionShowCount(),
		progressbar.OptionSetPredictTime(false), // the bar appears a second late, which would skew it
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionSetSpinnerChangeInterval(0),
		progressbar.OptionClearOnFinish(),
	)
}
