package instances

import (
	"bytes"
	"reflect"
	"testing"
)

func TestExamplesAreValidAndSurviveSaving(t *testing.T) {
	for _, example := range Examples() {
		in := example.Instance
		t.Run(in.Name, func(t *testing.T) {
			if err := in.Validate(); err != nil {
				t.Fatal(err)
			}
			var saved bytes.Buffer
			if err := Write(&saved, in); err != nil {
				t.Fatal(err)
			}
			order, err := Read("", &saved, ReadOptions{})
			if err != nil || !reflect.DeepEqual(order.Jobs, []Instance{in}) {
				t.Errorf("read back %+v, %v; want %+v", order.Jobs, err, in)
			}
		})
	}
}
