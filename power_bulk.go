package navarch

import (
	"math"
	"slices"

	"github.com/navarch-go/navarch/power"
	"github.com/navarch-go/navarch/ship"
	"github.com/navarch-go/navarch/sizing"
)

// When fully given hulls differ only in their dimensions and speed, most of what the stages do is the same
// for every row. One row then goes through them to settle the options and defaults, and the rest go straight
// to the model. A block with a row that fails is left to the stages, so the result is theirs in every case.

// suitsBulk reports whether the job only powers many hulls with the same options and no overrides.
func (j *job) suitsBulk() bool {
	if j.given.Len() <= blockRows || !slices.Equal(j.stages, []*stage{hullStage, powerStage}) || j.numbersIn[speedColumn] == nil {
		return false
	}
	for _, c := range []numberColumn{fnColumn, powerColumn, mcrColumn, loadCMColumn, loadWettedColumn} {
		if j.numbersIn[c] != nil {
			return false
		}
	}
	for c, in := range j.numbersIn {
		mayVary := slices.Contains(hullColumns, numberColumn(c)) || slices.Contains(optionalHullColumns, numberColumn(c))
		if in != nil && !mayVary && !in.IsUniform() {
			return false
		}
	}
	for _, in := range j.textsIn {
		if in != nil && !in.IsUniform() {
			return false
		}
	}
	return true
}

// bulkPower is a worker's state for powerInBulk.
type bulkPower struct {
	reserved  bool
	model     power.Model
	hull      sizing.Ship
	result    power.Result
	ratingPct float64
	warnings  []ship.Warning                // about the options
	cells     [][blockRows]float64          // by numberColumn; NaN in the columns that put never writes
	numbers   []cell[numberColumn, float64] // what the stages filled in the pattern row
	texts     []cell[textColumn, string]
}

// newBulkPower runs a row through the stages as the pattern for the others. It returns nil if that is no use.
func (w *worker) newBulkPower(index int) *bulkPower {
	clear(w.numbersFilled)
	clear(w.textsFilled)
	w.runRow(index, 0)
	r, m := &w.current, w.current.powering.model
	if w.blockErrors[0] != "" || m.Method != power.Harvald || m.Given != nil || r.ship.DwtT != 0 || !r.underWay() {
		return nil
	}
	b := &bulkPower{model: m, hull: r.ship, ratingPct: r.required(ratingColumn), cells: make([][blockRows]float64, len(numberNames))}
	ofThisHull := r.powering.result.Outside.AppendWarnings([]ship.Warning{hullSizeWarning(r.ship.LppM)})
	b.warnings = slices.DeleteFunc(slices.Clone(r.warnings), func(w ship.Warning) bool { return slices.Contains(ofThisHull, w) })
	for c, filled := range w.numbersFilled {
		if b.cells[c][0] = math.NaN(); filled {
			b.numbers = append(b.numbers, cell[numberColumn, float64]{numberColumn(c), r.numbers[c]})
		}
	}
	for c, filled := range w.textsFilled {
		if filled {
			b.texts = append(b.texts, cell[textColumn, string]{textColumn(c), r.texts[c]})
		}
	}
	return b
}

type cell[C, T any] struct {
	column C
	value  T
}

// powerInBulk does a block of rows, or reports that it cannot.
func (w *worker) powerInBulk(from, to int) bool {
	if w.bulk == nil {
		if w.bulk = w.newBulkPower(from); w.bulk == nil {
			return false
		}
	}
	b, j, r := w.bulk, w.job, &w.current
	clear(w.blockWarnings[:])
	clear(w.blockErrors[:])
	for i := from; i < to; i++ {
		if !b.predict(j, i) {
			return false
		}
		b.put(i - from)
		if size := hullSizeWarning(b.hull.LppM); size != "" || b.result.Outside != 0 || len(b.warnings) > 0 {
			r.warnings = r.warnings[:0]
			r.warn(size)
			r.warnings = b.result.Outside.AppendWarnings(append(r.warnings, b.warnings...))
			w.blockWarnings[i-from] = w.joinWarnings(r)
		}
	}
	b.store(j, from, to)
	w.storeRemarks(from, to)
	return true
}

func (b *bulkPower) store(j *job, from, to int) {
	rows := j.given.Len()
	if !b.reserved {
		b.reserved = true
		for _, pattern := range b.numbers {
			if cells := &b.cells[pattern.column]; !math.IsNaN(cells[0]) && cells[0] != cells[to-from-1] {
				j.numbersOut[pattern.column].reserve(rows)
			}
		}
	}
	for _, pattern := range b.numbers {
		if cells := &b.cells[pattern.column]; math.IsNaN(cells[0]) {
			j.numbersOut[pattern.column].repeat(pattern.value, from, rows)
		} else {
			j.numbersOut[pattern.column].write(cells[:to-from], from, rows)
		}
	}
	for _, pattern := range b.texts {
		j.textsOut[pattern.column].repeat(pattern.value, from, rows)
	}
}

// predict powers row i, and reports whether it is like the pattern: all there, possible and under way.
func (b *bulkPower) predict(j *job, i int) bool {
	complete := true
	read := func(c numberColumn) (v float64) {
		if in := j.numbersIn[c]; in != nil {
			v, _ = in.Float(i)
			complete = complete && v > 0
		}
		return v
	}
	h, s := &b.hull, &b.model.Ship
	h.LppM, h.BreadthM, h.DraughtM = read(hullLppColumn), read(hullBreadthColumn), read(hullDraughtColumn)
	h.DisplacementT, h.PropellerM, h.SpeedKnots = read(hullDisplacementColumn), read(hullPropellerColumn), read(speedColumn)
	h.LwlM, h.CM, h.WettedM2 = read(hullLwlColumn), read(hullCMColumn), read(fullWettedColumn)
	if !complete || h.CompleteHull() != nil {
		return false
	}
	s.LwlM, s.BreadthM, s.DraughtM, s.DisplacementT = h.LwlM, h.BreadthM, h.DraughtM, h.DisplacementT
	s.CM, s.WettedM2, s.PropellerM = h.CM, h.WettedM2, h.PropellerM
	return b.model.AtInto(h.SpeedKnots, &b.result) == nil && b.result.PowerKW/b.ratingPct < 1e300
}

// put copies what can differ from the pattern into row i of the block.
func (b *bulkPower) put(i int) {
	cells, h, p := b.cells, &b.hull, &b.result
	set := func(c numberColumn, v float64) { cells[c][uint(i)%blockRows] = v }
	set(hullLwlColumn, h.LwlM)
	set(hullCBColumn, h.CB)
	set(hullCMColumn, h.CM)
	set(fullWettedColumn, h.WettedM2)
	set(loadDisplacementColumn, h.DisplacementT)
	set(loadDraughtColumn, h.DraughtM)
	set(loadCMColumn, h.CM)
	set(loadWettedColumn, h.WettedM2)
	set(loadCBWColumn, p.CB)
	set(loadCPColumn, p.CP)
	set(loadSlendernessColumn, p.Slenderness)
	set(fnColumn, p.Fn)
	set(reynoldsColumn, p.Reynolds)
	set(cfColumn, p.CF)
	set(caColumn, p.CA)
	set(caaColumn, p.CAA)
	set(crDiagramColumn, p.CRDiagram)
	set(crBOverTColumn, p.CRBreadthDraught)
	set(crBulbColumn, p.CRBulb)
	set(crColumn, p.CR)
	set(ctColumn, p.CT)
	set(windForceColumn, p.WindKN)
	set(resistanceColumn, p.ResistanceKN)
	set(effectiveColumn, p.EffectiveKW)
	set(wakeColumn, p.Wake)
	set(thrustDeductionColumn, p.ThrustDeduction)
	set(thrustColumn, p.ThrustKN)
	set(cthColumn, p.CTh)
	set(etaHColumn, p.EtaH)
	set(etaOColumn, p.EtaO)
	set(etaTotalColumn, p.EtaTotal)
	set(powerColumn, p.PowerKW)
	set(mcrColumn, p.PowerKW/(b.ratingPct/100))
}
