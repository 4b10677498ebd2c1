package papers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/navarch-go/navarch/papers"
	"github.com/navarch-go/navarch/table"
)

func TestEveryListedTableReadsCleanly(t *testing.T) {
	for _, paper := range papers.All() {
		for _, id := range paper.Tables {
			printed := papers.Printed(paper.ID, id)
			if printed.Err() != nil || printed.Len() == 0 || len(printed.Messages()) > 0 {
				t.Errorf("%s %s: %d rows, %v, %q", paper.ID, id, printed.Len(), printed.Err(), printed.Messages())
			}
			if !strings.Contains(printed.CaptionText(), paper.Citation) {
				t.Errorf("%s %s is not credited: %q", paper.ID, id, printed.CaptionText())
			}
		}
	}
}

func TestPrintedCells(t *testing.T) {
	for _, c := range []struct {
		paper, id, column string
		rows, row         int
		want              float64
	}{
		{"roro-data", "a1", "lpp_m", 15, 0, 102.01},
		{"roro-data", "G2", "mass_t", 3, 2, 1498800},
		{"roro-data", "truck-weights", "max_weight_t", 13, 12, 44},
		{"ropax-sizing", "1", "mumford_pct", 3, 2, 10.68},
		{"ropax-sizing", "4", "operated", 16, 0, 154.51},
		{"tanker-eedi", "App-E", "case_3", 48, 2, 240.26},
	} {
		if got := papers.Printed(c.paper, c.id).Floats(c.column); len(got) != c.rows || got[c.row] != c.want {
			t.Errorf("%s %s %s = %v, want %d rows with %v", c.paper, c.id, c.column, got, c.rows, c.want)
		}
	}
}

func TestUnknownIDsListTheKnown(t *testing.T) {
	for want, printed := range map[string]*table.Table{
		`did you mean "roro-data"`: papers.Printed("roro-dat", "A1"),
		`"F1" "F2"`:                papers.Printed("roro-data", "Z9"),
	} {
		if err := printed.Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestEveryPublicShipHasASource(t *testing.T) {
	ships := papers.PublicShips()
	if ships.Len() != 25 || len(ships.Messages()) > 0 {
		t.Fatalf("%d ships, %v, %q", ships.Len(), ships.Err(), ships.Messages())
	}
	for _, ship := range ships.Rows() {
		if !strings.HasPrefix(ship.String("source"), "http") {
			t.Errorf("%s has no source", ship.String("name"))
		}
	}
}

func ExamplePrinted() {
	fmt.Println(papers.Printed("roro-data", "A2").Is("lane_m", 3000).Float("lpp_m"))
	// Output: 172.83
}
