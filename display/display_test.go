package display

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

type textItem struct {
	text string
	err  error
}

func (i textItem) Err() error     { return i.err }
func (i textItem) String() string { return i.text }

type richItem struct{ textItem }

func (i richItem) HTML() string { return "<b>" + i.text + "</b>" }

// pictureItem renders as the name of the format followed by its text.
type pictureItem struct {
	richItem
	caption   string
	blank     bool
	renderErr error
}

func newPicture(text, caption string) pictureItem {
	return pictureItem{richItem: richItem{textItem{text: text}}, caption: caption}
}

func (p pictureItem) Blank() bool         { return p.blank }
func (p pictureItem) CaptionText() string { return p.caption }
func (p pictureItem) Render(format string) ([]byte, error) {
	return []byte(format + p.text), p.renderErr
}

type recorder struct {
	shown   []Item
	reports []Progress
	cleared int
}

func (r *recorder) Show(item Item) error { r.shown = append(r.shown, item); return nil }
func (r *recorder) Progress(p Progress)  { r.reports = append(r.reports, p) }
func (r *recorder) Clear()               { r.cleared++ }

func TestBundle(t *testing.T) {
	const figure = `<figure class="navarch-figure" style="margin:0"><img alt="" style="max-width:100%" src="data:image/svg+xml;base64,c3Zn"></figure>`
	blank := newPicture("needs lpp_m", "")
	blank.blank = true
	for name, test := range map[string]struct {
		item    Item
		formats []string
		want    map[string]string
	}{
		"text":    {textItem{text: "3"}, []string{"png"}, map[string]string{"text/plain": "3"}},
		"rich":    {richItem{textItem{text: "3"}}, nil, map[string]string{"text/plain": "3", "text/html": "<b>3</b>"}},
		"blank":   {blank, []string{"png"}, map[string]string{"text/plain": "needs lpp_m", "text/html": "<b>needs lpp_m</b>"}},
		"picture": {newPicture("", ""), nil, map[string]string{"text/plain": "", "text/html": figure}},
		"picture by itself": {newPicture("", ""), []string{"svg", "png"},
			map[string]string{"text/plain": "", "text/html": figure, "image/svg+xml": "svg", "image/png": "cG5n"}},
	} {
		got, err := Bundle(test.item, test.formats...)
		if diff := cmp.Diff(test.want, got); err != nil || diff != "" {
			t.Errorf("%s: error %v\n%s", name, err, diff)
		}
	}
}

func TestBundleKeepsWordsAsText(t *testing.T) {
	bundle, err := Bundle(newPicture("\"Ask\" & co\nsecond line", "<b>50%</b>"))
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`alt="&#34;Ask&#34; &amp; co"`, ">&lt;b&gt;50%&lt;/b&gt;</figcaption>"} {
		if !strings.Contains(bundle["text/html"], want) {
			t.Errorf("no %s in %s", want, bundle["text/html"])
		}
	}
}

func TestBundleErrors(t *testing.T) {
	failure := errors.New("no such column")
	undrawable := newPicture("", "")
	undrawable.renderErr = failure
	for _, item := range []Item{textItem{err: failure}, undrawable} {
		if _, err := Bundle(item); !errors.Is(err, failure) {
			t.Errorf("%T: got %v", item, err)
		}
	}
	if _, err := Bundle(newPicture("", ""), "gif"); err == nil || !strings.Contains(err.Error(), "svg or png") {
		t.Errorf("gif: got %v", err)
	}
}

func TestHost(t *testing.T) {
	sink := &recorder{}
	ctx, interrupt := context.WithCancel(t.Context())
	restore := Use(Host{Sink: sink, Context: ctx})
	failure := errors.New("no such column")
	if err := Show(textItem{err: failure}); !errors.Is(err, failure) {
		t.Errorf("showing a failed item gave %v", err)
	}
	if err := Show(textItem{text: "3"}); err != nil || len(sink.shown) != 1 {
		t.Errorf("error %v, shown %v", err, sink.shown)
	}
	if Clear(); sink.cleared != 1 {
		t.Errorf("cleared %d times", sink.cleared)
	}
	if interrupt(); Context().Err() == nil {
		t.Error("the interrupt did not arrive")
	}
	if restore(); Context().Err() != nil {
		t.Error("the interrupt outlived its host")
	}
}

func TestOnlyLongTasksReport(t *testing.T) {
	sink := &recorder{}
	defer Use(Host{Sink: sink})()
	quick := Start("Size", 2)
	quick.due = time.Now().Add(time.Hour)
	quick.Add(2)
	quick.Finish()
	slow := Start("Power", 10)
	slow.due = time.Now().Add(-time.Second)
	slow.Add(4)
	slow.Finish()
	slow.Finish()
	id := slow.progress.ID
	if want := []Progress{{id, "Power", 4, 10, false}, {id, "Power", 4, 10, true}}; !slices.Equal(sink.reports, want) {
		t.Errorf("got %v, want %v", sink.reports, want)
	}
}

func TestProgressForms(t *testing.T) {
	for p, want := range map[Progress][2]string{
		{Label: "a<b", Done: 2, Total: 5}:         {"a<b: 2 of 5", `<progress value="2" max="5"></progress> a&lt;b: 2 of 5`},
		{Label: "Read", Done: 2}:                  {"Read: 2", "<progress></progress> Read: 2"},
		{Label: "Read", Total: 5, Finished: true}: {"", ""},
	} {
		if got := [2]string{p.String(), p.HTML()}; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTerminalSavesEachPictureOnce(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv(figuresVariable, "")
	const caption = "Fig. A3. Length of ../Ro-Ro ships against lane metres."
	for _, content := range []string{"first", "second", "first"} {
		text, err := terminalText(newPicture(content, caption))
		path, found := strings.CutPrefix(text, caption+"\nFigure saved as ")
		if err != nil || !found || !strings.HasPrefix(path, filepath.Join("navarch-figures", "fig-a3-length-of-ro-ro-")) {
			t.Fatalf("printed %q, error %v", text, err)
		}
		if saved, err := os.ReadFile(path); string(saved) != "png"+content {
			t.Errorf("%s holds %q, error %v", path, saved, err)
		}
	}
	if files, _ := os.ReadDir("navarch-figures"); len(files) != 2 {
		t.Errorf("two pictures left %d files", len(files))
	}
}

func TestTerminalSaysHowToChooseAFolder(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	t.Setenv(figuresVariable, file)
	if _, err := terminalText(newPicture("", "")); err == nil || !strings.Contains(err.Error(), "set NAVARCH_FIGURES") {
		t.Errorf("got %v", err)
	}
}

func TestBarBelongsToTheFirstTask(t *testing.T) {
	var screen bytes.Buffer
	var console terminal
	console.drawBar(&screen, Progress{ID: 1, Label: "Optimise", Done: 30, Total: 120})
	console.drawBar(&screen, Progress{ID: 2, Label: "Power", Done: 1, Total: 2})
	console.drawBar(&screen, Progress{ID: 2, Label: "Power", Finished: true})
	if drawn := screen.String(); !strings.Contains(drawn, "Optimise  25%") || strings.Contains(drawn, "Power") {
		t.Errorf("drew %q", drawn)
	}
	screen.Reset()
	console.drawBar(&screen, Progress{ID: 1, Finished: true})
	if wiped := screen.String(); wiped == "" || strings.TrimSpace(wiped) != "" {
		t.Errorf("finishing drew %q", wiped)
	}
}

func TestNoBarInAFile(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	defer func(original *os.File) { os.Stderr = original }(os.Stderr)
	os.Stderr = file
	new(terminal).Progress(Progress{ID: 1, Label: "Power", Done: 1, Total: 2})
	if written, _ := os.ReadFile(file.Name()); len(written) > 0 {
		t.Errorf("wrote %q", written)
	}
}
