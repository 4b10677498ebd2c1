package script_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/script"
)

// recorder keeps all that a session puts out, in order.
type recorder struct {
	mutex  sync.Mutex
	text   strings.Builder
	onText func(string)
}

func (r *recorder) add(text string) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.text.WriteString(text)
	if r.onText != nil {
		r.onText(text)
	}
}

func (r *recorder) take() string {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	defer r.text.Reset()
	return r.text.String()
}

func (r *recorder) Show(item display.Item) error {
	r.add("[" + item.String() + "]")
	return nil
}

func (r *recorder) Progress(display.Progress) {}

type stream struct {
	*recorder
	prefix string
}

func (s stream) Write(text []byte) (int, error) {
	s.add(s.prefix + string(text))
	return len(text), nil
}

type harness struct {
	*script.Session
	*recorder
	t *testing.T
}

// newHarness marks standard error with "!", displays with brackets and results with "=".
func newHarness(t *testing.T) harness {
	r := &recorder{}
	session, err := script.New(script.Options{
		Stdout: stream{r, ""}, Stderr: stream{r, "!"}, Sink: r,
		Result: func(item display.Item) error { r.add("=" + item.String()); return nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(session.Close)
	return harness{session, r, t}
}

// run returns the output of a cell, followed by the kind and message of its error.
func (h harness) run(cell string) string {
	err := h.Run(h.t.Context(), cell)
	output := h.take()
	if failure, ok := errors.AsType[*script.Error](err); ok {
		return output + string(failure.Kind) + ": " + failure.Message
	}
	return output
}

// expect runs cells, each followed by its output, in which "…" stands for any text.
func (h harness) expect(cellsAndOutputs ...string) {
	h.t.Helper()
	for i := 0; i < len(cellsAndOutputs); i += 2 {
		if got := h.run(cellsAndOutputs[i]); !matches(got, cellsAndOutputs[i+1]) {
			h.t.Fatalf("cell %d: %s\ngot  %q\nwant %q", i/2+1, cellsAndOutputs[i], got, cellsAndOutputs[i+1])
		}
	}
}

func matches(text, pattern string) bool {
	head, rest, isWild := strings.Cut(pattern, "…")
	text, starts := strings.CutPrefix(text, head)
	if !starts || !isWild {
		return starts && text == ""
	}
	for i := 0; i <= len(text); i++ {
		if matches(text[i:], rest) {
			return true
		}
	}
	return false
}

func expectEach(t *testing.T, sessions map[string][]string) {
	for name, cells := range sessions {
		t.Run(name, func(t *testing.T) { newHarness(t).expect(cells...) })
	}
}

func TestCells(t *testing.T) {
	const mixed = "x := 2\nimport \"strings\"\nfunc twice() int { return 2 * x }\nvar y = twice()\ntype T int\nstrings.Repeat(\"a\", y)"
	expectEach(t, map[string][]string{
		"mix freely and run again": {mixed, "=aaaa", mixed, "=aaaa", "x = 5; twice()", "=10"},
		"values persist":           {"var a = 1", "", "var b = a + 1", "", "c, d := a+b, 0.5", "", "fmt.Println(a, b, c, d)", "1 2 3 0.5\n"},
		"initialisers run once":    {`var a = func() int { fmt.Print("once"); return 1 }()`, "once", "a", "=1"},
		"file order":               {"var a = f()\nfunc f() int { return b + 1 }\nvar b = 2", "", "a", "=3"},
		"made from itself":         {"x := 1", "", "x := x + 1", "", "var x = x * 10", "", `x := fmt.Sprint(x, "!")`, "", "x", "=20!"},
		"declared again is zero":   {"var n int", "", "n = 4", "", "var n int", "", "n", "=0"},
		"main and init run once":   {"package main\nfunc init() { fmt.Print(1) }\nfunc main() { fmt.Print(2) }", "12", "3", "=3"},
		"main called by hand":      {"func main() { fmt.Print(2) }\nmain()", "2"},
		"unused is fine":           {"import \"os\"\nfunc f() { unused := 1 }\nif true { also := 2 }", ""},
		"newer language": {
			"import \"slices\"\ntotal := 0\nfor i := range 4 { total += max(i, 2) }\nslices.Max([]int{total, min(1, 2)})", "=9",
		},
		"a variable may take a package's name": {
			"import \"github.com/navarch-go/navarch/ship\"\nfunc kind() string { return fmt.Sprint(ship.RoPax) }", "",
			"ship := 3", "", "fmt.Println(ship, kind())", "3 ropax\n",
		},
		"empty":            {"", "", "// only a comment", "", "\uFEFF1 +\r\n2\r\n", "=3"},
		"defer and return": {"defer fmt.Print(2)\nfmt.Print(1)\nreturn\nfmt.Print(3)", "12"},
	})
}

func TestLastExpression(t *testing.T) {
	newHarness(t).expect(
		"1 + 2", "=3", "(7.0 / 2)", "=3.5", `"text"`, "=text", "nil", "=<nil>", "1 + 2;", "",
		`fmt.Println("once")`, "once\n",
		"type Ship struct{ name string; Lpp float64 }\nShip{\"Ark\", 195}", "={name:Ark Lpp:195}",
		"math.Modf(2.5)", "=2 0.5", "len(\"abc\")", "=3",
		"import \"strconv\"\nstrconv.Atoi(\"12\")", "=12",
		`strconv.Atoi("x")`, "Error: …invalid syntax",
		"_, err := strconv.Atoi(\"x\")\nerr", "=…invalid syntax",
		"!(1 > 2)", "=true", "ok := true", "", "!ok", "=false",
		"var none *navarch.Table\nnone", "=<nil>",
		`navarch.Of("a", 1)`, "=a…1…", `navarch.Of("a", 1).Select("b")`, "Error: …\"b\"…",
		"1 << 70", "Unsupported: …overflows…",
		"math", "CompileError: use of package math …selector",
	)
}

func TestRedefinition(t *testing.T) {
	const ship = "type Ship struct{ lpp float64 }"
	expectEach(t, map[string][]string{
		"function": {
			"func f() int { return 1 }", "", "func g() int { return f() }", "", "h := func() int { return f() }; kept := f", "",
			"func f() int { return 2 }", "", "fmt.Print(g(), h(), kept())", "2 2 2",
		},
		"signature": {
			"func f() int { return 1 }\nfunc g() int { return f() }\nfunc top() int { return g() }", "", "h := func() int { return f() }", "",
			"func f(n int) int { return n }", "!warning: g cannot be used for now: …not enough arguments…top cannot be used…",
			"g()", "CompileError: g cannot be used: it no longer compiles (cell 1:2:…", "h()", "Error: f has been redefined…",
			"func g() int { return f(5) }", "", "top()", "=5",
		},
		"generic function": {
			"func id[T any](x T) T { return x }\nfunc g() int { return id(3) }", "", "func id[T any](x T) (zero T) { return }", "", "g()", "=0",
		},
		"constant": {
			"const (a = iota + 1; b; c = a * 10)\nfunc f() int { return c }", "", "h := func() int { return a }", "",
			"const a = 5", "!warning: h still uses the earlier a…", "fmt.Print(a, b, c, f())", "5 2 50 50",
		},
		"variable": {
			"k := 2\nfunc half() any { return k / 4 }", "", "k := 8", "", "half()", "=2", "k := 2.0\nhalf()", "=0.5",
		},
		"unchanged type keeps values": {ship, "", "s := Ship{100}; var boxed any = s", "", ship, "", "s == boxed.(Ship)", "=true"},
		"method in a later cell": {
			ship, "", "s, list := Ship{100}, []*Ship{{7}}; var boxed any = s", "",
			"func (s Ship) String() string { return fmt.Sprint(s.lpp, \" m\") }\ns.String()", "=100 m",
			"fmt.Print(boxed, list)", "100 m [7 m]",
			"func (s Ship) String() string { return \"new\" }", "", "fmt.Print(boxed)", "new", ship, "", "s.String()", "=new",
		},
		"method through an alias": {
			ship, "", "type Vessel = Ship", "", "func (v Vessel) Size() float64 { return v.lpp }", "", "Ship{3}.Size()", "=3",
		},
		"a type made from an earlier one": {
			ship, "", "type Ferry Ship", "", "type Ship struct{ lpp, breadth float64 }", "", "Ferry{1, 2}", "={lpp:1 breadth:2}",
		},
		"generic type": {
			"type Pair[T any] struct{ a, b T }", "", "p := Pair[int]{1, 2}", "", "func (p Pair[T]) Second() T { return p.b }", "", "p.Second()", "=2",
		},
		"changed type": {
			ship + "\nfunc build() Ship { return Ship{lpp: 9} }\nfunc (s Ship) Half() float64 { return s.lpp / 2 }", "", "s := build()", "",
			"type Ship struct{ name string; lpp float64 }", "", "build()", "={name: lpp:9}", "build().Half()", "=4.5",
			"s", "CompileError: s cannot be used: its type has been redefined…", "s := build(); s.lpp", "=9",
		},
	})
}

func TestGoNBForm(t *testing.T) {
	newHarness(t).expect(
		"var fleet = 10\n%%\nfmt.Print(fleet)", "10",
		"%%\nfleet := fleet + 1\nmax := 3\nlocal := 5\nfmt.Print(fleet, max)", "11 3",
		"fmt.Print(fleet, max(1, 2), local)", "10 2 5",
		"func f() int { return local }", "",
		"//gonb:%%\ntype row struct{ n int }\nlocal := len([]row{{1}})", "", "f()", "=1",
		"func (row) M() {}", "CompileError: row cannot have methods…",
		"import \"flag\"\n%% -n 4\nn := flag.Int(\"n\", 0, \"\")\nflag.Parse()\n*n", "=4",
		"text := `\n%%\n!ls`\nlen(text)", "=7",
	)
}

func TestFailureEndsTheCellOnly(t *testing.T) {
	h := newHarness(t)
	h.expect(`import ("flag"; "log"; "os"; "sort"; "sync"; "time")
		kept := 42
		func recur(n int) int { return recur(n+1) + 1 }
		type loop int
		func (l loop) String() string { return fmt.Sprint(l) }
		type problem struct{}
		func (problem) Error() string { return "a problem" }`, "")
	for cell, want := range map[string]string{
		`kept = []int{1}[kept]`:                    "Panic: panic: runtime error: index out of range [42] with length 1",
		`kept := "text"; kept.Field`:               "CompileError: …",
		`kept := func() int { panic(1) }()`:        "Panic: panic: 1",
		`panic(problem{})`:                         "Panic: panic: a problem",
		`var m map[int]int; m[1] = 1`:              "Panic: panic: assignment to entry in nil map",
		`make([]float64, 1<<40)`:                   "Panic: …len out of range",
		`go func() { panic("lost") }(); select {}`: "Panic: panic: lost",
		`var wg sync.WaitGroup; wg.Go(func() { panic("lost") }); wg.Wait(); time.Sleep(time.Minute)`: "Panic: panic: lost",
		`time.AfterFunc(0, func() { panic("late") }); time.Sleep(time.Minute)`:                       "Panic: panic: late",
		`var f func(); go f(); select {}`:                                                            "Panic: …nil pointer dereference",
		`defer func() { recover(); fmt.Print("no") }(); os.Exit(3)`:                                  "Exit: exit status 3",
		`go os.Exit(4); select {}`:                                                                   "Exit: exit status 4",
		`os.Exit(0); fmt.Print("no")`:                                                                "",
		`sort.Slice([]int{1, 2}, func(i, j int) bool { os.Exit(5); return true })`:                   "Exit: exit status 5",
		`log.Fatal("sunk")`:                                           "!…sunk\nExit: exit status 1",
		`log.New(os.Stdout, "", 0).Fatalf("%d", 1)`:                   "1\nExit: exit status 1",
		`flag.NewFlagSet("", flag.ExitOnError).Parse([]string{"-x"})`: "!…Exit: exit status 2",
		`recur(0)`:             "Error: stack overflow…",
		`fmt.Println(loop(1))`: "Error: stack overflow…",
		`func() { defer func() { recover() }(); navarch.Show(navarch.Of("a")) }(); fmt.Print("no")`: "Error: …has no value…",
	} {
		h.expect(cell, want, "kept", "=42")
	}
}

func TestFailedCellKeepsWhatItReached(t *testing.T) {
	newHarness(t).expect(
		"a := 1\npanic(0)\nb := 2\nfunc f() int { return b }", "!warning: f cannot be used…Panic: panic: 0",
		"a", "=1", "b", "CompileError: undefined: b", "b := 3\nf()", "=3",
		"func f() int { return 0 }\nnothing", "CompileError: undefined: nothing", "f()", "=3",
	)
}

func TestRacingMapWritesAreNotFatal(t *testing.T) {
	newHarness(t).expect(`import "sync"
		m := map[int]int{}
		var wg sync.WaitGroup
		for w := range 4 { wg.Go(func() { for i := range 2000 { m[w*2000+i] = i } }) }
		wg.Wait()
		len(m)`, "=8000")
}

func TestInterrupt(t *testing.T) {
	h := newHarness(t)
	h.expect(`import ("sync"; "time"; "github.com/navarch-go/navarch/display")
		kept := navarch.Of("a", 1)
		var lock sync.Mutex
		func answer() int { return 42 }
		closure := func() int { return 43 }
		func waitForInterrupt() *navarch.Table { done := display.Context().Done(); fmt.Print("go"); <-done; return nil }`, "")
	cells := []string{
		`fmt.Print("go"); for {}`,
		`fmt.Print("go"); again: goto again`,
		`fmt.Print("go"); time.Sleep(time.Hour)`,
		`fmt.Print("go"); <-make(chan int)`,
		`var wg sync.WaitGroup; wg.Add(1); fmt.Print("go"); wg.Wait()`,
		`lock.Lock(); defer lock.Unlock(); fmt.Print("go"); for { func() { defer func() { recover() }() }() }`,
		`kept = waitForInterrupt()`,
		`ships := navarch.Grid("type", "roro", "lane_m", navarch.Range(1000, 6000, 0.02)); fmt.Print("go"); for { kept = navarch.Power(ships).Head(1) }`,
	}
	if runtime.GOOS != "windows" {
		cells = append(cells, "!printf go; sleep 600 | cat")
	}
	for _, cell := range cells {
		ctx, cancel := context.WithCancel(t.Context())
		h.onText = func(string) { cancel() }
		err := h.Run(ctx, cell)
		if failure, ok := errors.AsType[*script.Error](err); !ok || failure.Kind != script.Interrupted || !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v, want an interrupt", cell, err)
		}
		h.onText = nil
		cancel()
		h.expect(`lock.Lock(); lock.Unlock(); fmt.Print(answer(), closure(), kept.Names())`, "go42 43 [a]")
	}
}

func TestGoroutinesOutliveTheirCell(t *testing.T) {
	newHarness(t).expect(
		"in, out := make(chan int), make(chan int)\ngo func() { for n := range in { out <- 2 * n } }()", "", "in <- 4; <-out", "=8",
	)
}

func TestOutputOrder(t *testing.T) {
	h := newHarness(t)
	h.expect(`import ("bufio"; "io"; "log"; "os"; "strings")
		log.SetFlags(0)
		fmt.Print(1)
		fmt.Fprint(os.Stderr, 2)
		navarch.Show(3)
		os.Stdout.WriteString("4")
		w := bufio.NewWriter(os.Stdout); w.WriteString("5"); w.Flush()
		log.Print(6)
		print(7)
		io.Copy(os.Stdout, strings.NewReader("8"))
		var writer io.Writer = os.Stdout
		writer.(*os.File) == os.Stdout`, "1!2[3]45!6\n!78=true")
	var want strings.Builder
	for i := range 10_000 {
		fmt.Fprintf(&want, "%s%d\n", []string{"", "!"}[i%2], i)
	}
	if h.run(`for i := range 10000 { fmt.Fprintln([]*os.File{os.Stdout, os.Stderr}[i%2], i) }`) != want.String() {
		t.Error("lines were lost or changed places")
	}
}

func TestCommands(t *testing.T) {
	folder, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(".")
	t.Setenv("FUEL", "")
	h := newHarness(t)
	h.expect(
		"import \"os\"\n%env FUEL marine gas oil\nos.Getenv(\"FUEL\")", "=marine gas oil",
		"%env FUEL=lng\n%env FUEL", "FUEL=\"lng\"\n", "%env", "Error: %env needs…",
		"%cd "+folder, folder+"\n", "%cd nowhere", "Error: …nowhere…",
		"!echo made> note.txt", "", "!exit 3\nfmt.Print(1)", "Error: the shell command failed: exit status 3",
		"%help", "…%reset…",
		"x := 1", "", "%reset", "", "x", "CompileError: undefined: x", "os.Args", "CompileError: undefined: os; add import \"os\"",
		"%goflags -race", "Unsupported: %goflags is a GoNB command…", "%%writefile a.txt\nit's text", "Unsupported: %%writefile is…",
		"!*go get x", "Unsupported: …", "%rest", "Error: unknown command %rest…did you mean \"%reset\"?",
	)
	if _, err := os.Stat(filepath.Join(folder, "note.txt")); err != nil {
		t.Error(err)
	}
	if runtime.GOOS != "windows" {
		h.expect("!echo one \\\n  two", "one two\n")
	}
}
