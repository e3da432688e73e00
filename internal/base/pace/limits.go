package pace

import (
	"cmp"
	_ "embed"
	"math"
	"slices"

	"github.com/awsq/awsq/internal/base/servicedata"
)

// The parts of a known limit that awsq takes. The rest is left to the account's other tools.
const (
	rateShare  = 0.75
	burstShare = 0.9
)

//go:embed limits.yaml
var limitsText string

var knownLimits = servicedata.New[[]limit](limitsText)

// limit is one of AWS's token buckets. limits.yaml explains its fields. The zero value is no limit.
type limit struct {
	Rate, Burst    float64
	Each, Together []string
}

// limitOf returns an operation's limit, and a name for the operations that share it, or "" for the rest of the service.
func limitOf(op operation) (rest limit, name string) {
	for _, l := range knownLimits.For(op.service) {
		switch {
		case slices.Contains(l.Each, op.name):
			return l, op.name
		case slices.Contains(l.Together, op.name):
			return l, l.Together[0]
		case len(l.Each)+len(l.Together) == 0:
			rest = l
		}
	}
	return rest, ""
}

// share returns the calls a second, and the calls at once, that awsq allows itself.
func (l limit) share() (rate, burst float64) {
	if l.Rate == 0 {
		return math.Inf(1), 0
	}
	return l.Rate * rateShare, max(1, math.Floor(cmp.Or(l.Burst, l.Rate)*burstShare))
}
