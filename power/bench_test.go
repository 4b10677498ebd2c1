package power

import "testing"

func BenchmarkAt(b *testing.B) {
	for _, method := range []Method{Harvald, Holtrop1982, Holtrop1984} {
		b.Run(method.String(), func(b *testing.B) {
			m := roro()
			m.Method = method
			for b.Loop() {
				if _, err := m.At(roroKnots); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkSpeed(b *testing.B) {
	m := roro()
	for b.Loop() {
		if _, err := m.Speed(12_000); err != nil {
			b.Fatal(err)
		}
	}
}
