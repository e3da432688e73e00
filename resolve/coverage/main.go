// Command coverage prints how many of the core operations that have required
// parameters get a complete plan with nothing typed.
package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
)

func main() {
	draw := flag.Int("draw", 0, "print this many complete plans, drawn at random")
	seed := flag.Uint64("seed", 1, "the seed of the draw")
	missing := flag.Bool("missing", false, "print why each of the other operations has no plan")
	all := flag.Bool("all", false, "count every service, not the core alone")
	flag.Parse()

	var plans []*resolve.Plan
	total := 0
	for _, service := range registry.Services() {
		if !service.Core && !*all {
			continue
		}
		for _, op := range service.Reads() {
			if !slices.ContainsFunc(op.Input().Members(), func(m *registry.Member) bool { return m.Required }) {
				continue
			}
			total++
			spec := resolve.Spec{Operation: op, Reveal: true, Now: time.Now(), Types: types.Catalog}
			if plan, err := resolve.NewPlan(spec); err == nil {
				plans = append(plans, plan)
			} else if *missing {
				fmt.Println(err)
			}
		}
	}
	for _, i := range rand.New(rand.NewPCG(*seed, 0)).Perm(len(plans))[:max(0, min(*draw, len(plans)))] {
		fmt.Print(strings.Join(plans[i].Explain(), "\n"), "\n\n")
	}
	fmt.Printf(
		"%d of %d operations with required parameters get a complete plan: %.1f%%\n",
		len(plans),
		total,
		100*float64(len(plans))/float64(total),
	)
}
