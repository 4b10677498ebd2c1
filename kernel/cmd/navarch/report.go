package main

import (
	"fmt"
	"os"
	"os/signal"
	"slices"

	"github.com/spf13/cobra"

	"github.com/navarch-go/navarch/display"
	"github.com/navarch-go/navarch/kernel/notebook"
)

func init() { commands = append(commands, newReportCommand) }

func newReportCommand() *cobra.Command {
	var folder string
	var formats []string
	var data ownData
	command := &cobra.Command{
		Use:   "report",
		Short: "Run the shipped notebooks, and write their pages and figures",
		Long: `Run the shipped notebooks and write index.html, a page and an executed .ipynb for each notebook,
and figures/<short id>/<id>.svg. The pages need no network. An earlier report in the folder is replaced.`,
		Example: `  navarch report
  navarch report -o thesis --format pdf --fleet fleet.xlsx`,
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(command *cobra.Command, _ []string) error {
			if err := notebook.CheckFormats(formats); err != nil {
				return usageError{err}
			}
			all, err := notebook.Shipped()
			if err != nil {
				return err
			}
			if err := data.swapInto(".", all...); err != nil {
				return err
			}
			ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt)
			defer stop()
			index, err := notebook.Report(ctx, all, folder, notebook.ReportOptions{Formats: formats, Progress: reportProgress(command, all)})
			if index != "" {
				fmt.Fprintf(command.OutOrStdout(), "Open %s in a browser.\n", index)
			} else if ctx.Err() != nil {
				return interruptedBeforeWriting(command)
			}
			return err
		},
	}
	command.Flags().StringVarP(&folder, "output", "o", "report", "write to `DIR`")
	addFormatFlag(command, &formats, nil, "also write the figures in these `FORMATS`: pdf, png")
	data.addFlags(command)
	_ = command.MarkFlagDirname("output")
	return command
}

// reportProgress counts cells on a terminal, and leaves a line for each notebook wherever it writes.
func reportProgress(command *cobra.Command, all []*notebook.Notebook) func(display.Progress) {
	status := newStatusLine(command)
	return func(p display.Progress) {
		status.show(p)
		if i := slices.IndexFunc(all, func(n *notebook.Notebook) bool { return n.Name == p.Label }); i >= 0 && p.Finished {
			command.PrintErrf("[%d/%d] %s: %d cells\n", i+1, len(all), p.Label, p.Total)
		}
	}
}
