package table

func init() {
	register(FleetTopic, "input",
		Spec{Name: "speed_kind", Label: "Kind of speed", Kind: Text, Doc: "What a real ship's listed speed is: service, max or unstated. Compare says how many are not service speeds."},
		Spec{Name: "refit", Label: "Refitted regressions", Kind: Text, Doc: "Regressions that Size uses in place of the papers', such as \"lpp_m = 11.2 * lane_m^0.34 for roro from 500 to 7500\", joined by \"; \". Written by Fit's Apply."},
	)
}
