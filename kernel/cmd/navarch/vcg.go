package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/navarch-go/navarch"
	"github.com/navarch-go/navarch/loading"
)

func init() { commands = append(commands, newVCGCommand) }

// vcgFlags are the options of the vcg command.
type vcgFlags struct {
	weights, limits, drawing string
	explain, example         bool
	input                    *readFlags
	output                   *tableOutput
}

func newVCGCommand() *cobra.Command {
	f := &vcgFlags{}
	command := &cobra.Command{
		Use:   "vcg DECKS CARGO",
		Short: "Centre of gravity of the vehicles on a ferry's decks, and the loading condition",
		Long: `Work out the vertical moment and KG of a ferry's vehicles by each of four options.
With --weights, give the whole ship's displacement and KG instead.

  DECKS      deck, part, area_m2, height_m (above the keel); optional categories
             (those permitted, such as 3 or "1 2 3 4"; blank is all)
  CARGO      deck, part, category, weight_t; for special freight vcg_m or unit_height_m
  --weights  item, weight_t, kg_m; optional fsm_tm (free-surface moment)
  --limits   displacement_t, kg_limit_m

Categories, by number or name: 1 laden freight, 2 unladen freight, 3 cars, 4 coaches,
5 special freight.

` + loading.Disclaimer,
		Example: `  navarch vcg --example --explain
  navarch vcg decks.csv cargo.csv --draw profile.pdf
  navarch vcg ship.xlsx#Decks ship.xlsx#Cargo --weights ship.xlsx#Weights --limits ship.xlsx#Limits`,
		RunE: f.run,
	}
	flags := command.Flags()
	flags.StringVar(&f.weights, "weights", "", "give the loading condition, with the lightship, tanks and passengers in this `FILE`")
	flags.StringVar(&f.limits, "limits", "", "give the margin against the limiting-KG table in this `FILE`")
	flags.StringVar(&f.drawing, "draw", "", "save the deck profile to this `FILE`: svg, png or pdf")
	flags.BoolVar(&f.explain, "explain", false, "show the working, term by term")
	flags.BoolVar(&f.example, "example", false, "use the decks and cargo of an illustrative ferry")
	f.input, f.output = addReadFlags(command), addOutputFlags(command)
	return command
}

func (f *vcgFlags) check(args []string) error {
	paths := append([]string{f.weights, f.limits}, args...)
	switch first := slices.Index(paths, "-"); {
	case f.example && len(args) > 0:
		return errors.New("--example takes the place of DECKS and CARGO")
	case !f.example && len(args) != 2:
		return fmt.Errorf("vcg takes two files, DECKS and CARGO, not %d; to try it without files, use --example", len(args))
	case f.limits != "" && f.weights == "":
		return errors.New("--limits needs --weights: the limit applies to the whole ship")
	case first >= 0 && slices.Contains(paths[first+1:], "-"):
		return errors.New("only one table can come from standard input")
	}
	return nil
}

func (f *vcgFlags) read(command *cobra.Command, args []string) (ferry navarch.Ferry) {
	if f.example {
		example := navarch.ExampleFerry()
		ferry.Decks, ferry.Cargo = example.Decks, example.Cargo
	} else {
		ferry.Decks, ferry.Cargo = f.input.read(command, args[0]), f.input.read(command, args[1])
	}
	if f.weights != "" {
		ferry.Weights = f.input.read(command, f.weights)
	}
	if f.limits != "" {
		ferry.Limits = f.input.read(command, f.limits)
	}
	return ferry
}

func (f *vcgFlags) run(command *cobra.Command, args []string) error {
	if err := f.check(args); err != nil {
		return usageError{err}
	}
	ferry := f.read(command, args)
	var result *navarch.Table
	switch {
	case f.weights != "" && f.explain:
		result = navarch.LoadingWorking(ferry.Decks, ferry.Cargo, ferry.Weights, ferry.Limits)
	case f.weights != "":
		result = navarch.LoadingCondition(ferry.Decks, ferry.Cargo, ferry.Weights, ferry.Limits)
	case f.explain:
		result = navarch.VCGWorking(ferry.Decks, ferry.Cargo)
	default:
		result = navarch.VCG(ferry.Decks, ferry.Cargo).All()
	}
	if err := f.output.write(command, result); err != nil || f.drawing == "" {
		return err
	}
	return navarch.DeckProfile(ferry.Decks, ferry.Cargo).Save(f.drawing)
}
