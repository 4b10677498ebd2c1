package main

import (
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/navarch-go/navarch"
	"github.com/navarch-go/navarch/table"
)

// verbCommand is a command that runs one table verb.
type verbCommand struct {
	name, short, example string
	verb                 func(navarch.Frame) *navarch.Table
	mainColumns          string
	variants             []verbVariant
}

// verbVariant is a flag that makes a command run another verb.
type verbVariant struct {
	flag, usage string
	verb        func(navarch.Frame) *navarch.Table
}

var verbCommands = []verbCommand{
	{"size", "Estimate dimensions, weights and hull coefficients", "type=roro lane_m=1000:6000:500 density=low,high", navarch.Size,
		"density loa_m lpp_m breadth_m draught_m depth_m dwt_t lightship_t displacement_t cb speed_knots gt", nil},
	{"power", "Predict resistance, propulsion power and engine size", "type=roro lane_m=3000 speed_knots=16:22:2", navarch.SpeedExponent,
		"lpp_m speed_knots fn resistance_kn effective_kw eta_total power_kw mcr_kw speed_exponent", nil},
	{"speed", "Find the speed that a power gives", "type=roro lane_m=3000 power_kw=8000,12000", navarch.Speed,
		"lpp_m power_kw speed_knots fn", nil},
	{"eedi", "Compute the attained and the required EEDI", "type=tanker dwt_t=100000 speed_knots=14,15", navarch.EEDI,
		"dwt_t speed_knots mcr_kw vref_knots eedi eedi_estimate eedi_reference eedi_required eedi_margin_pct max_speed_knots max_mcr_kw", []verbVariant{
			{"max-speed", "add the highest speed that meets the required EEDI", navarch.MaxSpeed},
			{"estimate", "give IMO's estimate from installed_kw, dwt_t and speed_knots, without sizing", navarch.EstimatedEEDI},
		}},
	{"emissions", "Compute fuel, CO2, SO2 and NOx per hour, mile and unit of cargo", "type=roro lane_m=3000 fuel=hfo,lng", navarch.Emissions,
		"speed_knots fuel power_kw fuel_kg_h co2_kg_h so2_kg_h nox_kg_h co2_kg_nm co2_g_t_nm co2_g_lane_m_nm co2_g_pax_nm", nil},
	{"cii", "Rate a year's carbon intensity", "type=bulker dwt_t=50000 fuel=hfo fuel_t=3000 distance_nm=50000 year=2026:2030:1", navarch.CII,
		"year cii cii_required cii_ratio cii_rating", nil},
}

func init() {
	for _, v := range verbCommands {
		commands = append(commands, v.command)
	}
}

func (v verbCommand) command() *cobra.Command {
	command := &cobra.Command{
		Use:   v.name + " [FILE|-] [column=value ...]",
		Short: v.short,
		Long: v.short + `.

Ships come from a CSV, TSV, xlsx or JSON file (- is standard input), from column=value
arguments, or from both. A value can be a list, low,high, or a range, 1000:6000:500.
What is given is kept, and the rest follows from it. 'navarch columns' lists the columns.

A terminal gets the main columns as a table; a pipe gets CSV with every column.`,
		Example:           "  navarch " + v.name + " " + v.example + "\n  navarch " + v.name + " fleet.xlsx -o result.xlsx",
		ValidArgsFunction: completeColumns,
	}
	reading, output := addReadFlags(command), addOutputFlags(command)
	explain := command.Flags().Bool("explain", false, "show the working for each ship: every value with its formula, inputs and source")
	chosen := make([]bool, len(v.variants))
	for i, variant := range v.variants {
		command.Flags().BoolVar(&chosen[i], variant.flag, false, variant.usage)
	}
	command.RunE = func(command *cobra.Command, args []string) error {
		verb := v.verb
		if first := slices.Index(chosen, true); first >= 0 {
			if verb = v.variants[first].verb; slices.Contains(chosen[first+1:], true) {
				return usageError{errors.New("--" + v.variants[first].flag + " excludes the other ways of computing: give one of them")}
			}
		}
		ships := readShips(command, reading, args)
		result := verb(ships)
		if *explain {
			if output.path == "" && output.format == "" {
				output.format = "table"
			}
			return output.write(command, explainEach(result))
		}
		given := slices.DeleteFunc(ships.Names(), func(name string) bool { return !leadsTable(name, ships) })
		return output.write(command, result, append(given, strings.Fields(v.mainColumns)...)...)
	}
	return command
}

// leadsTable reports whether a given column belongs among the main ones: all those of a narrow
// table do, and of a wide one those that tell its ships apart.
func leadsTable(name string, ships *table.Table) bool {
	const narrow = 8
	return len(ships.Names()) <= narrow || slices.Contains([]string{"name", "type", "lane_m", "passengers"}, name)
}

func readShips(command *cobra.Command, reading *readFlags, args []string) *table.Table {
	var ships *table.Table
	var assignments []string
	for _, arg := range args {
		_, statErr := os.Stat(arg)
		switch {
		case strings.Contains(arg, "=") && statErr != nil:
			assignments = append(assignments, arg)
		case ships != nil:
			return table.Failed(usageError{errors.New("expected column=value, found " + arg + ": give one file at most")})
		default:
			ships = reading.read(command, arg)
		}
	}
	if len(args) == 0 {
		return table.Failed(usageError{errors.New("no ships: give a file, - for standard input, or column=value arguments such as type=roro lane_m=3000")})
	}
	return assign(ships, assignments)
}

const mostShipsExplained = 100

// explainEach stacks the working of every ship. A failed ship stays as a row with its error.
func explainEach(ships *table.Table) *table.Table {
	if ships.Err() != nil || ships.Len() == 1 {
		return navarch.Explain(ships)
	}
	if ships.Len() > mostShipsExplained {
		return table.Failed(errors.New("--explain takes at most 100 ships"))
	}
	var workings []table.Frame
	for i := range ships.Len() {
		working := navarch.Explain(ships.Head(i + 1).Tail(1))
		if working.Err() != nil {
			working = table.Of(table.ErrorColumn, ships.Locate(i)+": "+ships.Row(i).String(table.ErrorColumn))
		}
		workings = append(workings, working.With("ship", strconv.Itoa(i+1)))
	}
	return table.Of("ship", []string{}).Append(workings...).All()
}

func completeColumns(_ *cobra.Command, _ []string, typed string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, name := range columnNames() {
		if typed != "" && strings.HasPrefix(name, typed) {
			names = append(names, name+"=")
		}
	}
	if names == nil {
		return nil, cobra.ShellCompDirectiveDefault
	}
	return names, cobra.ShellCompDirectiveNoSpace
}
