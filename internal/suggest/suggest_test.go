package suggest

import "testing"

func TestNearest(t *testing.T) {
	candidates := []string{"cr", "mcr_kw", "b_over_t", "lpp_m", "lpp_over_b", "draught_m"}
	for typed, want := range map[string]string{"mcr": "mcr_kw", "LPP": "lpp_m", "CR": "cr", "draugth_m": "draught_m", "b": "", "owner": ""} {
		if got := Nearest(typed, candidates); got != want {
			t.Errorf("%q gave %q, want %q", typed, got, want)
		}
	}
}
