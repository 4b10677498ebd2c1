package route

import "embed"

//go:embed cases/*.toml
var shipped embed.FS

// ShippedNames lists the cases that come with the package: Almeida's route to
// Madeira with both scenarios, and a short, invented one to start from.
func ShippedNames() []string { return []string{"madeira", "strait"} }

// Shipped returns the text of one of those case files.
func Shipped(name string) (text []byte, ok bool) {
	text, err := shipped.ReadFile("cases/" + name + ".toml")
	return text, err == nil
}
