package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/navarch-go/navarch"
	"github.com/navarch-go/navarch/ship"
	"github.com/navarch-go/navarch/study"
)

func init() { commands = append(commands, newCompareCommand, newFitCommand) }

func addPlotFlag(command *cobra.Command) *string {
	return command.Flags().String("plot", "", "also draw the result to this `FILE`: svg, png or pdf")
}

func newCompareCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "compare [FLEET|-]",
		Short: "Measure the error of the predictions against real ships",
		Long: `Measure the error of the predictions against real ships.

Each ship is predicted from its type and capacity, and its other values are set against
the prediction. Without a file, the 25 public ships that come with navarch are used.`,
		Example: "  navarch compare --by type\n  navarch compare fleet.xlsx --from lpp_m,breadth_m --plot errors.svg",
		Args:    cobra.MaximumNArgs(1),
	}
	reading, output, plot := addReadFlags(command), addOutputFlags(command), addPlotFlag(command)
	from := command.Flags().StringSlice("from", nil, "predict from these `COLUMNS` in place of the capacity")
	by := command.Flags().StringSlice("by", nil, "split the errors by these text `COLUMNS`, such as type")
	eachShip := command.Flags().Bool("ships", false, "list every ship's errors")
	command.RunE = func(command *cobra.Command, args []string) error {
		fleet := navarch.PublicShips()
		if len(args) > 0 {
			fleet = reading.read(command, args[0])
		}
		comparison := navarch.Compare(fleet, asRead(fleet, *from)...)
		if *plot != "" {
			if err := comparison.Chart().Save(*plot); err != nil {
				return err
			}
		}
		if *eachShip {
			return output.write(command, comparison.Ships().All(), "name", "type", "quantity", "actual", "predicted", "error_pct")
		}
		return output.write(command, comparison.By(*by...).All())
	}
	return command
}

func newFitCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "fit FLEET|- X Y",
		Short: "Fit a regression to your own fleet",
		Long: `Fit column Y of a fleet to column X, and give the coefficients with their confidence intervals.

To size ships with the fit, give the refit=... that is printed to size, power or eedi.`,
		Example: "  navarch fit fleet.xlsx lane_m lpp_m --type roro --plot fit.svg\n  navarch fit fleet.xlsx lpp_m breadth_m --form linear --at 150,200",
		Args:    cobra.ExactArgs(3),
	}
	reading, output, plot := addReadFlags(command), addOutputFlags(command), addPlotFlag(command)
	form := command.Flags().String("form", "power", "the `FORM`: power (a * x^b) or linear (a + b * x)")
	shipType := command.Flags().String("type", "", "fit only the ships of this `TYPE`")
	level := command.Flags().Float64("level", 95, "the confidence, in `PERCENT`")
	at := command.Flags().Float64Slice("at", nil, "give the fit and its bands at these `VALUES` of X")
	command.RunE = func(command *cobra.Command, args []string) error {
		if _, err := study.ParseForm(*form); err != nil {
			return usageError{err}
		}
		fleet := reading.read(command, args[0])
		if *shipType != "" {
			parsed, err := ship.ParseType(*shipType)
			if err != nil {
				return usageError{err}
			}
			if fleet = fleet.Is("type", parsed.String()); fleet.Err() == nil && fleet.Len() == 0 {
				return fmt.Errorf("%s has no ship of type %s", args[0], parsed)
			}
		}
		xy := asRead(fleet, args[1:])
		fit := navarch.Fit(fleet, xy[0], xy[1], *form).Level(*level)
		if *plot != "" {
			if err := fit.Chart().Save(*plot); err != nil {
				return err
			}
		}
		result := fit.Table
		if len(*at) > 0 {
			result = fit.Bands(*at)
		}
		if !output.aligned(command) {
			result = result.Note(fit.CaptionText())
		}
		if applied := fit.Apply(navarch.Of("name", "any ship")); applied.Err() == nil {
			result = result.Note(`To size with it: "refit=` + applied.Row(0).String("refit") + `"`)
		}
		return output.write(command, result)
	}
	return command
}
