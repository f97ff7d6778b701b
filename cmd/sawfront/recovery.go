package main

import (
	"github.com/spf13/cobra"

	"sawfront/internal/desk"
)

// keep writes the desk's order to a recovery file, for want of a better place.
func keep(cmd *cobra.Command, d *desk.Desk) {
	if d.Order() == nil {
		return
	}
	if path, err := d.WriteRecovery(); err != nil {
		tell(cmd, "%v", err)
	} else {
		tell(cmd, "%v", desk.KeptError(path))
	}
}

// mentionRecoveries tells a person of the newest recovery file. A script is not troubled with it.
func mentionRecoveries(cmd *cobra.Command) {
	if _, watched := terminal(cmd.ErrOrStderr()); !watched {
		return
	}
	if found := desk.Recoveries(); len(found) > 0 {
		tell(cmd, "unsaved work on %s is kept in %s; run sawfront to recover or discard it", found[0].Name, found[0].Path)
	}
}
