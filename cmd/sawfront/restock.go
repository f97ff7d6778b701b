package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"sawfront/instances"
	"sawfront/internal/desk"
	"sawfront/internal/shop"
)

type restockCommand struct {
	picking
	rack  string
	read  instances.ReadOptions
	again bool
	out   output
}

func newRestockCommand() *cobra.Command {
	var r restockCommand
	cmd := &cobra.Command{
		Use:   "restock RESULT --stocks FILE",
		Short: "Write the rack as it is after cutting",
		Long: `Write a rack as it is once the plans of a saved result are cut: counts lowered, and offcuts worth
keeping added. Its other rows and columns stay. A plan that the rack shows to have been applied
already is refused without --again. To start a rack, give --stocks and -o the same new name.

Plans are picked as export picks them, so give both commands the same flags.
` + howPlansArePicked,
		Example: `  sawfront restock result.json --stocks rack.csv -o rack.csv --force
  sawfront restock result.json --cycles 30 --min-offcut 600x300 --stocks rack.xlsx -o after.xlsx`,
		Args: files(1, 1),
		RunE: r.run,
	}
	set := cmd.Flags()
	set.SortFlags = false
	set.StringVar(&r.rack, "stocks", "", "`FILE` with the rack as it was before cutting")
	r.out.define(set, "write to `FILE` instead of standard output")
	defineMinOffcut(set, &r.read.MinOffcut)
	r.define(set)
	set.BoolVar(&r.again, "again", false, "the order was cut once more, so apply it although the rack shows it as applied")
	set.StringVar(&r.read.Decimal, "decimal", "", "decimal `MARK` of a rack that leaves it open: point or comma")
	offer(cmd, "decimal", "point", "comma")
	return cmd
}

func (r *restockCommand) run(cmd *cobra.Command, args []string) error {
	switch {
	case r.rack == "":
		return usagef("name the rack with --stocks FILE")
	case r.rack == "-" && args[0] == "-":
		return usagef("the result and --stocks cannot both be standard input")
	}
	if err := r.read.Check(); err != nil {
		return err
	}
	batches, err := r.batches(cmd, args[0])
	restocking := desk.Restocking{Rack: sourceWith(cmd, r.rack, r.read), Batches: batches, Again: r.again}
	if err := cmp.Or(err, restocking.KeepFrom(r.read.MinOffcut)); err != nil {
		return err
	}
	after, err := restocking.Apply(cmd.Context(), r.out.path)
	switch {
	case errors.Is(err, instances.ErrApplied):
		return fmt.Errorf("%w; if the order was cut once more, add --again", err)
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%w; to start a rack, give -o the same name", err)
	case err != nil:
		return err
	}
	if _, watched := terminal(cmd.OutOrStdout()); watched && !r.out.isFile() && !isPrintable(after.Content) {
		return usagef("the rack is not plain text that a terminal can show; write it to a file with -o")
	}
	if err := r.out.write(cmd, after.Write); err != nil {
		return err
	}
	for _, b := range restocking.Batches {
		tell(cmd, "%s: the plan of %s %s", cmp.Or(b.Instance.Title(), "the order"), shop.Count(b.Plan.Cycles, "cycle"), shop.Turnover(b.Instance, b.Plan))
	}
	tellNotes(cmd, after.Notes)
	if after.New {
		tell(cmd, "started the rack %s", r.out.path)
	} else if r.out.isFile() {
		tell(cmd, "wrote %s", r.out.path)
	}
	return nil
}

func isPrintable(text []byte) bool {
	return utf8.Valid(text) && !bytes.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) })
}
