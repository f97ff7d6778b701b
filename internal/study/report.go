package study

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"sawfront/internal/store"
)

// ReportName is the file in a study's folder that holds all its findings, tables and plots.
const ReportName = "report.md"

func (s *study) writeReports() error {
	if err := os.MkdirAll(filepath.Join(s.folder, frontsFolder), 0o777); err != nil {
		return err
	}
	var report strings.Builder
	report.WriteString(s.preface())
	for _, t := range []table{s.columnsTable(), s.methodsTable(), s.unionTable(), s.capacityTable(), s.coverTable(), s.runsTable(), s.pointsTable()} {
		if err := s.write(t.name+".csv", t.writeCSV); err != nil {
			return err
		}
		if t.title != "" && len(t.rows) > 0 {
			report.WriteString("\n" + t.markdown())
		}
	}
	figures, err := s.figures()
	if err != nil {
		return err
	}
	report.WriteString("\n## Plots\n")
	for _, f := range figures {
		if err := s.write(f.path, f.writeSVG); err != nil {
			return err
		}
		fmt.Fprintf(&report, "\n![%s](%s)\n", f.Title.Text, f.path)
	}
	return s.write(ReportName, func(w io.Writer) error {
		_, err := io.WriteString(w, report.String())
		return err
	})
}

func (s *study) write(name string, write func(io.Writer) error) error {
	return store.WriteFile(context.Background(), filepath.Join(s.folder, filepath.FromSlash(name)), true, write)
}

func (s *study) preface() string {
	return fmt.Sprintf(`# Study

%d of %d runs on %d cases are finished. This report was written on %s/%s with %d cores.

HiGHS had one core and %v for each subproblem, with %s pricing. The built-in engine had all cores and %v for each run,
or as the baseline a hundredth of the longest run on HiGHS if that is more.
Each table is also a CSV file, and points.csv lists every front.
`, s.done, s.total(), len(s.trials), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0), s.SubproblemTime, s.Pricing, s.Time)
}
