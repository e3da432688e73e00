package expression

import (
	"math/big"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

const millisecondsPerDay = 24 * 60 * 60 * 1000

// arithmetic returns LEFT OPERATOR RIGHT, for one of + - * /.
func arithmetic(operator byte, left, right term) term {
	kind := registry.Float
	isSum := operator == '+' || operator == '-'
	switch {
	case !isSum || operator == '-' && right.kind == registry.Time:
	case left.kind == registry.Time || right.kind == registry.Time:
		// A number is days, unless it is large enough to be a time itself.
		kind = registry.String
	}
	return term{kind: kind, evaluate: func(e *evaluation) result {
		a, b := e.single(left.evaluate(e)), e.single(right.evaluate(e))
		if a.isEmpty() || b.isEmpty() {
			return result{}
		}
		x, isXNumber := a.number()
		y, isYNumber := b.number()
		switch {
		case isXNumber && isYNumber:
			return e.calculate(operator, x, y)
		case isSum:
			return e.calculateTimes(operator, a, b)
		case isXNumber:
			return e.complain(notANumber, b)
		}
		return e.complain(notANumber, a)
	}}
}

const notANumber = "arithmetic on a value that is no number"

func (e *evaluation) calculate(operator byte, x, y *big.Rat) result {
	const mostBits = 4096
	z := new(big.Rat)
	switch {
	case operator == '+':
		z.Add(x, y)
	case operator == '-':
		z.Sub(x, y)
	case operator == '*':
		z.Mul(x, y)
	case y.Sign() == 0:
		return e.complain("division by zero", result{})
	default:
		z.Quo(x, y)
	}
	if z.Num().BitLen()+z.Denom().BitLen() > mostBits {
		return e.complain("a number is too large", result{})
	}
	return ofNumber(z)
}

// calculateTimes gives the days between two times, or a time that is some days later or earlier.
func (e *evaluation) calculateTimes(operator byte, a, b result) result {
	if _, isNumber := a.number(); isNumber && operator == '+' {
		a, b = b, a
	}
	from, isTime := a.time()
	if !isTime {
		return e.complain(notANumber, a)
	}
	if to, isTime := b.time(); isTime && operator == '-' {
		return ofNumber(big.NewRat(from.UnixMilli()-to.UnixMilli(), millisecondsPerDay))
	} else if isTime {
		return e.complain("two times cannot be added", b)
	}
	days, isNumber := b.number()
	if !isNumber {
		return e.complain(notANumber, b)
	}
	const mostDays = 700_000
	count, _ := days.Float64()
	if count > mostDays || count < -mostDays {
		return e.complain("a number of days is too large", b)
	}
	if operator == '-' {
		count = -count
	}
	return result{Value: value.OfTime(time.UnixMilli(from.UnixMilli() + int64(count*millisecondsPerDay)))}
}

// time reads a time, a date, or the seconds or milliseconds since 1970 that some services send.
func (r result) time() (time.Time, bool) {
	if number, isNumber := r.number(); isNumber {
		count, _ := number.Float64()
		return timeexpr.Epoch(int64(min(count, 1e18)))
	}
	return timeexpr.Absolute(strings.TrimSpace(r.Text))
}
