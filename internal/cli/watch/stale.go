package watch

import (
	"slices"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
)

// Part is a part of an answer that could not be read. A field is "" if it is not known, or if the part has them all.
type Part struct{ Account, Region, Resource string }

// shown is a line of an earlier round.
type shown struct {
	text string
	at   time.Time
	// unread is what that round lacked. The line came from none of it.
	unread []Part
}

// mayBeIn reports whether a line that is missing may have come from one of the parts. A line is all that the screen
// knows of a row, so it says yes unless the line names another region, or was shown while that part failed too.
func (s shown) mayBeIn(unread []Part) bool {
	regions := regionsIn(words(s.text))
	return slices.ContainsFunc(unread, func(part Part) bool {
		isElsewhere := len(regions) > 0 && regionName().MatchString(part.Region) && !slices.Contains(regions, part.Region)
		return !isElsewhere && !slices.Contains(s.unread, part)
	})
}

var regionName = lazy.Regexp(`^[a-z]{2,4}(-[a-z]+)+-\d$`)

func regionsIn(words []string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return !regionName().MatchString(word) })
}
