package fusecert

import (
	"context"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/internal/present/export"
)

// ErrUnproved is wrapped by the error of [Export] for a claim that rests on an atlas, and was not proved afresh.
var ErrUnproved = export.ErrUnproved

// An ExportSummary says what [Export] did.
type ExportSummary struct {
	Theorems int
	Afresh   int      // how many claims got another proof, because theirs rested on an atlas
	Backups  []Backup // the files in the way that no export had written
}

// A Backup is a file that was kept under another name.
type Backup struct{ From, To string }

// Export checks c, and writes it as Coq theorems to the folder dir, which must be new, empty or an earlier export.
// The folder needs only Coq and make. The options are the budget of each claim that is proved afresh.
func Export(ctx context.Context, options Options, dir string, c *cert.Certificate) (ExportSummary, error) {
	if c == nil {
		return ExportSummary{}, cert.ErrEmpty
	}
	done, err := export.Write(ctx, dir, c, options.budget())
	summary := ExportSummary{Theorems: done.Theorems, Afresh: done.Afresh}
	for _, backup := range done.Backups {
		summary.Backups = append(summary.Backups, Backup(backup))
	}
	return summary, err
}
