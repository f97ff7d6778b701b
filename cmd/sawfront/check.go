package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"sawfront/internal/shop"
	"sawfront/internal/store"
)

func newCheckCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "check RESULT",
		Short: "Verify every plan of a saved result",
		Long: `Verify with exact arithmetic that every plan of a saved result can be cut, meets the order,
takes no more stock than was on hand, and counts its material and its cycles rightly.

A file cannot prove that a plan is the best. Its bounds and "proven" marks are only checked
against its own plans; solve it again to prove them.`,
		Example: "  sawfront check result.json",
		Args:    files(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			jobs, err := source(cmd, args[0]).Results(cmd.Context())
			if err != nil {
				return err
			}
			var text strings.Builder
			for _, job := range jobs {
				describe(&text, job)
			}
			_, err = fmt.Fprint(cmd.OutOrStdout(), text.String())
			return err
		},
	}
}

func describe(text *strings.Builder, job store.Job) {
	title := shop.Safe(cmp.Or(job.Instance.Title(), "the order"))
	if len(job.Front) > 0 {
		fmt.Fprintf(text, "ok: %s at capacity %d: %s verified\n", title, job.Capacity, shop.Count(len(job.Front), "plan"))
	} else {
		fmt.Fprintf(text, "no plan yet: %s at capacity %d; solve the result to find one\n", title, job.Capacity)
	}
	for _, p := range job.Front {
		line := shop.Amount(job.Instance, p.Point)
		if stocks := shop.CutsFrom(job.Instance, p); stocks != "" {
			line += ": " + stocks
		}
		fmt.Fprintf(text, "  %s\n", line)
	}
	if saw := job.AtSaw; saw != nil {
		fmt.Fprintf(text, "  At the saw, and verified too: cycle %d of %s\n", saw.Cycle, shop.Amount(saw.Instance, saw.Chosen))
	}
	if job.Claimed > 0 {
		fmt.Fprintf(text, "  The file claims a proof for %s; only solving it again can confirm that.\n", shop.Count(job.Claimed, "plan"))
	}
}
