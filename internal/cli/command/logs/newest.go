package logs

import (
	"context"
	"errors"
	"slices"

	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// newest applies --limit at both ends of a query: it stops a source that gives the newest events first once enough rows
// have passed the conditions, and then prints those rows in the order of time. Later rows go straight through.
type newest struct {
	output.Writer
	limit int

	held            []value.Value
	isDone, wasFull bool
	// err is the writer's.
	err error
}

var errEnough = errors.New("the newest events have been read")

func (t *tailing) newLimit() *newest {
	return &newest{limit: t.request.Limit, isDone: !t.wantsNewest()}
}

func (n *newest) before(writer output.Writer) output.Writer {
	n.Writer = writer
	return n
}

func (n *newest) Write(rows []value.Value) error {
	if n.isDone {
		return n.Writer.Write(rows)
	}
	for _, row := range rows[:min(len(rows), n.limit-len(n.held))] {
		n.held = append(n.held, row.Clone())
	}
	n.wasFull = len(n.held) == n.limit
	return nil
}

// from returns a source that runs the given one until the limit is reached.
func (n *newest) from(source query.Source) query.Source {
	return func(ctx context.Context, to query.Receiver) error {
		err := source(ctx, untilFull{to, n})
		n.isDone = true
		if slices.Reverse(n.held); len(n.held) > 0 {
			n.err = n.Writer.Write(n.held)
		}
		if n.held = nil; errors.Is(err, errEnough) {
			return nil
		}
		return err
	}
}

func (n *newest) Close(headings []output.Heading, errors []value.Value) error {
	if n.err != nil {
		return n.err
	}
	return n.Writer.Close(headings, errors)
}

type untilFull struct {
	query.Receiver
	newest *newest
}

func (r untilFull) Rows(target query.Target, rows []value.Value) error {
	if err := r.Receiver.Rows(target, rows); err != nil || !r.newest.wasFull {
		return err
	}
	return errEnough
}
