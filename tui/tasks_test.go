package tui

import (
	"fmt"
	"strings"
	"testing"
)

func TestPanicInTheBackgroundIsRaisedInUpdate(t *testing.T) {
	var background tasks
	raise := <-background.spawn(func() effect { panic("out of sawdust") })
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.Contains(cause, "out of sawdust") {
			t.Errorf("got the panic %q, want that of the work", cause)
		}
	}()
	raise()
}
