package emissions

// TruckLimit is the most that a kind of road vehicle may weigh.
type TruckLimit struct {
	Axles      int // 5 stands for five or more
	Vehicle    string
	MaxWeightT float64
	Condition  string // what the vehicle must have to qualify, if anything
}

// TruckLimits returns the maximum authorised vehicle weights in the European Union, as quoted
// in Appendix I of Kristensen, Analysis of technical data of Ro-Ro ships (2016).
func TruckLimits() []TruckLimit {
	const roadFriendly = "twin tyres and air suspension on the driving axle, or twin tyres and at most 9.5 t on every driving axle"
	return []TruckLimit{
		{2, "motor vehicle", 18, ""},
		{2, "trailer", 18, ""},
		{3, "motor vehicle", 25, ""},
		{3, "motor vehicle", 26, roadFriendly},
		{3, "trailer", 24, ""},
		{4, "motor vehicle with two steering axles", 32, roadFriendly},
		{4, "truck with semi-trailer", 36, "semi-trailer axles 1.3 m to 1.8 m apart"},
		{4, "truck with semi-trailer", 36, "semi-trailer axles over 1.8 m apart"},
		{4, "truck with semi-trailer", 38, "semi-trailer axles over 1.8 m apart; tractor at most 18 t and tandem axle at most 20 t; twin tyres and air suspension on the driving axle"},
		{4, "truck with trailer", 36, ""},
		{5, "truck with trailer", 40, ""},
		{5, "truck with semi-trailer", 40, ""},
		{5, "truck with semi-trailer", 44, "three-axle tractor, with a 40 ft ISO container in combined transport"},
	}
}
