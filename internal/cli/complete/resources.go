package complete

import (
	"context"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/cli/session"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// shownNouns are those whose names an alert most often holds. Each costs a call or two.
var shownNouns = []string{
	"instances", "services", "functions", "databases", "database-clusters", "load-balancers", "target-groups", "queues",
	"topics", "buckets", "auto-scaling-groups", "alarms",
}

// liveResources completes the name of one of the user's resources, or its ID, as far as AWS answers in time.
func (c *cursor) liveResources() reply {
	flags, flagsErr := c.line.Flags()
	user, err := c.config()
	// As for a parameter's values, a line or a config that is not understood asks nobody.
	if flagsErr != nil || err != nil || c.hasMistake || flags.From != "" ||
		user.NoLiveCompletion || os.Getenv("AWSQ_NO_LIVE_COMPLETION") != "" {
		return reply{}
	}
	chosen, err := types.Match(flags.Type...)
	if err != nil {
		return reply{}
	}
	// A prefix alone, such as sg-, is no ID yet.
	byID := types.ForID(c.word + "0")
	for i := 0; i < len(shownNouns) && len(flags.Type) == 0; i++ {
		chosen = append(chosen, types.OfNoun(shownNouns[i])...)
	}
	for _, t := range byID {
		if len(flags.Type) == 0 && !slices.Contains(chosen, t) {
			chosen = append(chosen, t)
		}
	}
	ctx, cancel := context.WithTimeout(c.ctx, patience)
	defer cancel()
	var mu sync.Mutex
	found := map[string]string{}
	flags.MFACode = ""
	go func() {
		defer cancel()
		accounts, err := session.Accounts(flags, user, query.Settings{Concurrency: liveConcurrency})
		if err != nil {
			return
		}
		show := inventory.Show{
			Estate:      inventory.Estate{Accounts: accounts},
			Types:       chosen,
			Concurrency: liveConcurrency,
		}
		show.List(ctx, func(r inventory.Resource) {
			text := r.Name
			if text == "" || len(byID) > 0 && strings.HasPrefix(r.ID, c.word) {
				text = r.ID
			}
			mu.Lock()
			defer mu.Unlock()
			if text == value.Printable(text) && !strings.Contains(found[text], r.Type) {
				found[text] = strings.TrimPrefix(found[text]+", "+r.Type, ", ")
			}
		})
	}()
	<-ctx.Done()
	mu.Lock()
	defer mu.Unlock()
	var all []candidate
	for text, kinds := range found {
		all = append(
			all,
			candidate{text: text, description: strings.Join(slices.Sorted(strings.SplitSeq(kinds, ", ")), ", ")},
		)
	}
	slices.SortFunc(all, func(a, b candidate) int { return strings.Compare(a.text, b.text) })
	return offer(c.word, all)
}
