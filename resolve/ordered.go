package resolve

import (
	"context"
	"sync"
)

const (
	// lookahead is how many jobs for each worker may wait, finished, behind a slow one.
	lookahead = 4
	// backlog is how many results a job may have ready before its turn comes.
	backlog = 8
)

// inOrder runs count jobs, workers at a time, and gives what they emit to
// consume: job by job, on the calling goroutine. Jobs wait when consume falls
// behind. After its first error, or the context's, emit fails and no job starts.
func inOrder[T any](ctx context.Context, count, workers int, job func(ctx context.Context, i int, emit func(T) error), consume func(T) error) error {
	var running sync.WaitGroup
	defer running.Wait()
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	deliver := func(result T) error {
		if ctx.Err() == nil {
			if err := consume(result); err != nil {
				stop(err)
			}
		}
		return context.Cause(ctx)
	}
	if count == 1 || workers <= 1 {
		// With nothing to overlap, no page is fetched before the last one was wanted.
		for i := 0; i < count && ctx.Err() == nil; i++ {
			job(ctx, i, deliver)
		}
		return context.Cause(ctx)
	}
	workers = min(workers, count)
	queue := make(chan chan T, workers*lookahead)
	busy := make(chan struct{}, workers)
	running.Go(func() {
		defer close(queue)
		for i := range count {
			results := make(chan T, backlog)
			if send(ctx, busy, struct{}{}) != nil || send(ctx, queue, results) != nil {
				return
			}
			running.Go(func() {
				job(ctx, i, func(result T) error { return send(ctx, results, result) })
				close(results)
				<-busy
			})
		}
	})
	for results := range queue {
		for result := range results {
			if err := deliver(result); err != nil {
				return err
			}
		}
	}
	return context.Cause(ctx)
}

func send[T any](ctx context.Context, to chan<- T, item T) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	select {
	case to <- item:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
