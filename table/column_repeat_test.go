package table_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/navarch-go/navarch/table"
)

func TestARepeatedColumnActsAsAFullOne(t *testing.T) {
	keys := table.Numbers("key", []float64{3, 1, 2})
	repeated := table.New(keys, table.Numbers("x", []float64{1, 7}).Repeat(3), table.Texts("word", []string{"a"}).Repeat(3),
		table.Texts("odd", []string{"n"}).Repeat(3).As(table.Number), table.Texts(table.WarningsColumn, []string{"mind"}).Repeat(3))
	full := table.New(keys, table.Numbers("x", []float64{1, 1, 1}), table.Texts("word", []string{"a", "a", "a"}),
		table.Texts("odd", []string{"n", "n", "n"}).As(table.Number), table.Texts(table.WarningsColumn, []string{"mind", "mind", "mind"}))
	for name, change := range map[string]func(*table.Table) *table.Table{
		"as it is":  func(t *table.Table) *table.Table { return t },
		"head":      func(t *table.Table) *table.Table { return t.Head(2) },
		"last":      func(t *table.Table) *table.Table { return t.Tail(1) },
		"none":      func(t *table.Table) *table.Table { return t.Head(0) },
		"sorted":    func(t *table.Table) *table.Table { return t.SortBy("x", "word", "key") },
		"appended":  func(t *table.Table) *table.Table { return t.Append(table.Of("key", 9), t) },
		"crossed":   func(t *table.Table) *table.Table { return t.Cross("y", []int{1, 2}) },
		"joined":    func(t *table.Table) *table.Table { return table.Of("key", []int{2, 5}).Join(t, "key") },
		"to itself": func(t *table.Table) *table.Table { return t.Join(t, "key") },
		"marked": func(t *table.Table) *table.Table {
			x, _ := t.Column("x")
			return t.WithColumns(x.As(table.Bool).WithUnreadable(map[int]string{2: "?"}))
		},
	} {
		got, want := change(repeated), change(full)
		if got.Err() != nil || !reflect.DeepEqual(got.Records(), want.Records()) || !slices.Equal(got.Messages(), want.Messages()) {
			t.Errorf("%s:\n%v\nwant\n%v", name, got, want)
		}
	}
	x, _ := repeated.Column("x")
	if !x.IsUniform() || keys.IsUniform() || !x.IsMissing(3) {
		t.Error("IsUniform, or a row past the end")
	}
}
