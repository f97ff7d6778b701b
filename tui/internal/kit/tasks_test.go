package kit

import (
	"fmt"
	"strings"
	"testing"
)

func TestPanicInTheBackgroundIsRaisedInUpdate(t *testing.T) {
	var background Tasks
	background.Write(func() Effect { panic("out of sawdust") })
	raise := background.Flush()().(Effect)
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.Contains(cause, "out of sawdust") {
			t.Errorf("got the panic %q, want that of the work", cause)
		}
	}()
	raise()
}
