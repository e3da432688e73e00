package demo

import (
	"hash/crc32"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/awsq/awsq/value"
)

// compute builds a reply that depends on more of the request than which resources it names.
func (c *call) compute() (value.Value, error) {
	switch c.rule.Computes {
	case "folders":
		return c.folders()
	case "statistics":
		return c.statistics()
	case "series":
		return c.series()
	case "log events":
		return c.logEvents()
	case "costs":
		return c.costs()
	}
	panic("demo data for " + c.op.String() + ": nothing computes " + c.rule.Computes)
}

// folders lists objects, with those beyond the request's delimiter gathered into common prefixes.
func (c *call) folders() (value.Value, error) {
	prefix, delimiter := c.input.Get("Prefix").Text, c.input.Get("Delimiter").Text
	var folders []value.Value
	c.records = slices.DeleteFunc(c.records, func(object value.Value) bool {
		name, _, isBeyond := strings.Cut(strings.TrimPrefix(object.Get("Key").Text, prefix), delimiter)
		if !isBeyond || delimiter == "" {
			return false
		}
		folder := value.OfObject().With("Prefix", value.OfString(prefix+name+delimiter))
		if !slices.ContainsFunc(folders, folder.Equal) {
			folders = append(folders, folder)
		}
		return true
	})
	reply, err := c.reply()
	if folders != nil {
		reply = reply.With("CommonPrefixes", value.OfList(folders...))
	}
	return reply, err
}

// noise returns a number from -1 to 1 that is always the same for one name and time.
func noise(name string, at time.Time) float64 {
	sum := crc32.ChecksumIEEE([]byte(name + at.UTC().Format(time.RFC3339)))
	return float64(sum%2001)/1000 - 1
}

// numberAt returns 0 for a field that is absent.
func numberAt(record value.Value, path string) float64 {
	number, _ := strconv.ParseFloat(record.Exactly(path).Text, 64)
	return number
}

func hundredths(number float64) value.Value { return value.OfFloat(math.Round(number*100)/100, 64) }
