package desk

import (
	"crypto/rand"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"
	"unicode"

	"sawfront/internal/store"
)

// A Recovery is a saved result that holds work which a closed terminal, a signal or a fault would have lost.
type Recovery struct {
	Path string
	Name string // of the order, as far as a file's name can hold it
	Time time.Time
}

// recoveryFolders find the user's folders for recovery files. The second serves if the first cannot be written.
var recoveryFolders = []func() (string, error){stateFolder, spareFolder}

// stateFolder follows the XDG rules where they apply. A folder for caches would not do: it may be emptied at any time.
func stateFolder() (string, error) {
	var err error
	state := os.Getenv("XDG_STATE_HOME")
	switch {
	case filepath.IsAbs(state):
	case runtime.GOOS == "windows" || runtime.GOOS == "darwin":
		state, err = os.UserConfigDir()
	default:
		state, err = os.UserHomeDir()
		state = filepath.Join(state, ".local", "state")
	}
	return filepath.Join(state, "sawfront", "recovery"), err
}

// spareFolder lies among the temporary files, where another user could have made it first.
func spareFolder() (string, error) {
	folder := filepath.Join(os.TempDir(), fmt.Sprint("sawfront-recovery-", max(os.Getuid(), 0)))
	if info, err := os.Lstat(folder); err == nil && runtime.GOOS != "windows" && (!info.IsDir() || info.Mode().Perm() != private) {
		return "", fmt.Errorf("%s is not a private folder", folder)
	}
	return folder, nil
}

const private = 0o700

// WriteRecovery saves every job of the open order in a new recovery file, and returns its path or an UnkeptError.
func (d *Desk) WriteRecovery() (string, error) {
	o := d.order
	records := Records(o.Jobs)
	records[0].Origin = store.Origin{Name: o.Name, Path: absolute(o.Path), ResultPath: absolute(o.ResultPath), Digests: o.Digests}
	if o.excerpt != "" { // lest it be offered as the file to replace
		records[0].Origin.Path = absolute(o.orderPath())
	}
	var failures UnkeptError
	for _, find := range recoveryFolders {
		folder, err := find()
		if err == nil {
			err = os.MkdirAll(folder, private)
		}
		path := filepath.Join(folder, recoveryName(o.Name))
		if err == nil {
			err = d.WriteFile(path, false, func(w io.Writer) error { return store.EncodeChecked(w, records) })
		}
		if err == nil {
			o.dropRecovery()
			return path, nil
		}
		failures = append(failures, err.Error())
	}
	return "", failures
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil && path != "" {
		return full
	}
	return path
}

// A recovery file's name is the order's, a mark, some random letters and the extension.
const (
	recoveryMark      = "+"
	recoveryExtension = ".json"
)

func recoveryName(order string) string {
	const mostLetters, randomLetters = 40, 8
	letters := []rune(strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '.' {
			return r
		}
		return '-'
	}, order))
	return string(letters[:min(len(letters), mostLetters)]) + recoveryMark + rand.Text()[:randomLetters] + recoveryExtension
}

// Recoveries returns the user's recovery files, the newest first.
func Recoveries() (found []Recovery) {
	for _, find := range recoveryFolders {
		folder, err := find()
		if err != nil {
			continue
		}
		entries, _ := os.ReadDir(folder) // mostly there is none
		for _, entry := range entries {
			name, _, marked := strings.Cut(entry.Name(), recoveryMark)
			if info, err := entry.Info(); err == nil && marked && filepath.Ext(entry.Name()) == recoveryExtension {
				found = append(found, Recovery{Path: filepath.Join(folder, entry.Name()), Name: name, Time: info.ModTime()})
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Recovery) int { return b.Time.Compare(a.Time) })
	return found
}

// Changed returns a file of the order that has changed since it was opened, and so may hold newer work, or else nothing.
func (r Recovery) Changed() string {
	origin := store.OriginOf(r.Path)
	for _, path := range []string{origin.ResultPath, origin.Path} {
		now := store.DigestOf(path)
		if own, unchanged := knows(origin, path, now); own && !unchanged && now != "" {
			return path
		}
	}
	return ""
}

// Recover returns the order as it was left, ready to be opened. Its file stays until it is saved or given up.
// Any goroutine may call it.
func (d *Desk) Recover(r Recovery) (*Order, error) {
	records, err := store.Source{Path: r.Path}.Results(d.ctx)
	if err != nil {
		return nil, err
	}
	o := &Order{Origin: records[0].Origin, recovery: r.Path}
	for _, record := range records {
		o.Jobs = append(o.Jobs, restore(record))
	}
	return o, nil
}

// Discard deletes the recovery file.
func (r Recovery) Discard() error { return os.Remove(r.Path) }

// GiveUp says that the planner wants none of the open order's unsaved work, so that it is not offered again.
func (d *Desk) GiveUp() {
	if d.order != nil {
		d.order.dropRecovery()
	}
}

func (o *Order) dropRecovery() {
	if o.recovery != "" {
		_ = os.Remove(o.recovery) // at worst it is offered once more
		o.recovery = ""
	}
}

// KeptError is the path of a recovery file. Joined to the reason why the work was cut short, it tells where that work is.
type KeptError string

func (path KeptError) Error() string {
	return "the unsaved work is kept in " + string(path) + ", and the next start offers it"
}

// UnkeptError is KeptError for work that no folder would take. It holds the reason of each.
type UnkeptError []string

func (reasons UnkeptError) Error() string {
	return "the unsaved work could not be kept: " + strings.Join(reasons, "; ")
}
