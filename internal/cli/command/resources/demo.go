package resources

import (
	"cmp"
	"os"
	"path/filepath"
	"time"

	"github.com/awsq/awsq/internal/demo"
	"github.com/awsq/awsq/inventory"
)

// openDemoPast returns a snapshot of the demo as it was some days ago, so that "awsq diff --demo" needs no file.
func (e *estate) openDemoPast() (*inventory.Snapshot, error) {
	const age = 3 * 24 * time.Hour
	folder, err := os.MkdirTemp("", "awsq-demo-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	if err := e.openSource(); err != nil {
		return nil, err
	}
	path := filepath.Join(folder, "demo.snapshot")
	writer, err := inventory.CreateSnapshot(path, inventory.Header{Taken: e.Now.Add(-age), Labels: e.labels})
	if err != nil {
		return nil, err
	}
	defer writer.Discard()
	err = e.source.Read(e.Ctx, inventory.Receiver{Covered: writer.Covered, Resources: func(today []inventory.Resource) error {
		return writer.Resources(demo.Past(today))
	}})
	if err = cmp.Or(err, writer.Commit()); err != nil {
		return nil, err
	}
	return inventory.OpenSnapshot(e.Ctx, path)
}
