package main

import (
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
		Long: `Verify with exact arithmetic that every plan of a saved result can be cut, meets the order and
counts its bars or panels and its cycles rightly.

A file cannot prove that a plan is the best. Its bounds and "proven" marks are only checked
against its own plans; solve it again to prove them.`,
		Example: "  sawfront check result.json",
		Args:    files(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			jobs, err := readResult(cmd, args[0])
			if err != nil {
				return err
			}
			var text strings.Builder
			for _, job := range jobs {
				text.WriteString(findings(job))
			}
			_, err = fmt.Fprint(cmd.OutOrStdout(), text.String())
			return err
		},
	}
}

func findings(job store.Job) string {
	in, front := job.Instance, job.Front
	text := fmt.Sprintf("ok: %s at capacity %d: %s verified\n", shop.Safe(titles([]store.Job{job})[0]), job.Capacity,
		shop.Count(len(front), "plan"))
	for _, p := range front {
		text += "  " + shop.Amount(in, p.Point) + "\n"
	}
	if job.Claimed > 0 {
		text += fmt.Sprintf("  The file claims a proof for %s; only solving it again can confirm that.\n", shop.Count(job.Claimed, "plan"))
	}
	return text
}
