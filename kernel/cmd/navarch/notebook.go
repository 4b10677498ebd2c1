package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/navarch-go/navarch/internal/atomicfile"
	"github.com/navarch-go/navarch/internal/suggest"
	"github.com/navarch-go/navarch/kernel/notebook"
)

func init() { commands = append(commands, newNotebookCommand) }

func newNotebookCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "notebook",
		Short: "Run a notebook without Jupyter",
		Args:  cobra.NoArgs,
		RunE:  func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(newNotebookRunCommand())
	return command
}

// notebookJob is the command line of navarch notebook run.
type notebookJob struct {
	outputs   []string
	figures   string
	formats   []string
	keepGoing bool
	data      ownData
}

func newNotebookRunCommand() *cobra.Command {
	var job notebookJob
	command := &cobra.Command{
		Use:   "run FILE.ipynb -o OUT",
		Short: "Run a notebook, and write it as a page, a notebook or figures",
		Long: `Run a notebook's Go cells in order, in the notebook's folder and with your full rights.
In place of FILE, a short id such as tour or roro-data names one of the shipped notebooks.
If a cell fails, the output is still written, with the error in its place, and the status is 1.`,
		Example: `  navarch notebook run study.ipynb -o study.html
  navarch notebook run roro-data --fleet fleet.xlsx --figures figures --format pdf`,
		Args: cobra.ExactArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return []string{"ipynb"}, cobra.ShellCompDirectiveFilterFileExt
		},
		RunE: func(command *cobra.Command, args []string) error {
			if err := job.check(command); err != nil {
				return usageError{err}
			}
			return job.run(command, args[0])
		},
	}
	flags := command.Flags()
	flags.StringArrayVarP(&job.outputs, "output", "o", nil, "write `OUT`, an .html page or an executed .ipynb; may be repeated")
	flags.StringVar(&job.figures, "figures", "", "write each picture to `DIR`, named by its cell's figure:<id> tag")
	flags.BoolVar(&job.keepGoing, "keep-going", false, "run the cells after one that fails")
	addFormatFlag(command, &job.formats, []string{"svg"}, "`FORMATS` for --figures: svg, png, pdf")
	job.data.addFlags(command)
	_ = command.MarkFlagDirname("figures")
	return command
}

func addFormatFlag(command *cobra.Command, formats *[]string, initial []string, usage string) {
	command.Flags().StringSliceVar(formats, "format", initial, usage)
	_ = command.RegisterFlagCompletionFunc("format",
		cobra.FixedCompletions([]string{"svg", "png", "pdf"}, cobra.ShellCompDirectiveNoFileComp))
}

func (job notebookJob) check(command *cobra.Command) error {
	if len(job.outputs) == 0 && job.figures == "" {
		return errors.New("say what to write: -o OUT.html, -o OUT.ipynb or --figures DIR")
	}
	if job.figures == "" && command.Flags().Changed("format") {
		return errors.New("--format needs --figures DIR; the format of -o follows from its extension")
	}
	for _, path := range job.outputs {
		if extension := strings.ToLower(filepath.Ext(path)); extension != ".html" && extension != ".ipynb" {
			return fmt.Errorf("-o %s must end in .html or .ipynb", path)
		}
	}
	return notebook.CheckFormats(job.formats)
}

func (job notebookJob) run(command *cobra.Command, file string) error {
	n, folder, err := openNotebook(file)
	if err != nil {
		return err
	}
	if err := job.data.swapInto(folder, n); err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt)
	defer stop()
	leave, err := enterFolder(folder)
	if err != nil {
		return err
	}
	failure := n.Run(ctx, notebook.RunOptions{KeepGoing: job.keepGoing, Progress: newStatusLine(command).show})
	if err := leave(); err != nil {
		return err
	}
	if ctx.Err() != nil {
		return interruptedBeforeWriting(command)
	}
	if errors.Is(failure, notebook.ErrNotGo) {
		return failure
	}
	return errors.Join(failure, job.write(command, n))
}

func interruptedBeforeWriting(command *cobra.Command) error {
	command.PrintErrln("navarch: interrupted; nothing was written")
	return exitStatus(interruptedStatus)
}

// openNotebook reads a file, or else the shipped notebook of that name, and says where it is to run.
func openNotebook(file string) (n *notebook.Notebook, folder string, err error) {
	if info, err := os.Stat(file); err == nil && !info.IsDir() || err != nil && !errors.Is(err, fs.ErrNotExist) {
		n, err := notebook.Read(file)
		return n, filepath.Dir(file), err
	}
	shipped, err := notebook.Shipped()
	if err != nil {
		return nil, "", err
	}
	var ids []string
	for _, n := range shipped {
		if file == n.ShortID() {
			return n, ".", nil
		}
		ids = append(ids, n.ShortID())
	}
	return nil, "", fmt.Errorf("%s is neither a file nor a shipped notebook (%s)%s",
		file, strings.Join(ids, ", "), suggest.DidYouMean(file, ids))
}

func enterFolder(folder string) (leave func() error, err error) {
	before, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	return func() error { return os.Chdir(before) }, os.Chdir(folder)
}

func (job notebookJob) write(command *cobra.Command, n *notebook.Notebook) error {
	for _, path := range job.outputs {
		var content []byte
		var warnings []string
		var err error
		if strings.EqualFold(filepath.Ext(path), ".html") {
			content, warnings, err = n.HTML()
		} else {
			content, err = n.JSON()
		}
		if err != nil {
			return err
		}
		for _, warning := range warnings {
			command.PrintErrln("navarch: warning:", warning)
		}
		if err := atomicfile.WriteBytes(path, content); err != nil {
			return err
		}
		command.PrintErrln("Wrote", path)
	}
	if job.figures == "" {
		return nil
	}
	paths, err := n.SaveFigures(job.figures, job.formats...)
	if err == nil {
		command.PrintErrf("Figure files written to %s: %d\n", job.figures, len(paths))
	}
	return err
}
