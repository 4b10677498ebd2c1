package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestDescribe(t *testing.T) {
	var out strings.Builder
	if err := describe(&out, 3000, 20); err != nil {
		t.Fatal(err)
	}
	// The dimensions are those of Kristensen's Tables A1 to A3, and 11.81 is 0.7·1686.17·10356^−0.498.
	for _, line := range []string{
		`low +172\.83 +24\.36 +6\.43`, `normal +172\.83 +25\.54 +6\.71 +10356`, `high +172\.83 +29\.04 +7\.72`,
		`phase 3: at most 11\.81; met: false`,
	} {
		if !regexp.MustCompile(line).MatchString(out.String()) {
			t.Errorf("no line matches %s in:\n%s", line, &out)
		}
	}
	if err := describe(&out, -1, 20); err == nil || !strings.Contains(err.Error(), "lane_m is -1") {
		t.Errorf("negative lane metres gave %v", err)
	}
}
