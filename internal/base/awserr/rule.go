package awserr

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/aws/aws-sdk-go-v2/aws/retry"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
)

// Rule recognises an error that is an answer, such as "this bucket has no policy". The data writes it as "Code",
// "Code/phrase" or "Code/(no message)".
//
// In the code, * stands for any text. The phrase may be anywhere in the message, and a * in it stands for up to three
// words of one sentence. Both are compared as plainWords gives them.
type Rule struct {
	text, code string
	// pieces are the parts of the phrase between its stars.
	pieces   []string
	isSilent bool
}

const (
	noMessage    = "(no message)"
	wordsPerStar = 3
)

// UnmarshalText reads a rule.
func (r *Rule) UnmarshalText(text []byte) error {
	code, phrase, hasPhrase := strings.Cut(string(text), "/")
	*r = Rule{text: string(text), code: code, isSilent: phrase == noMessage}
	if hasPhrase && !r.isSilent {
		for piece := range strings.SplitSeq(phrase, "*") {
			r.pieces = append(r.pieces, plainWords(piece))
		}
	}
	if _, err := path.Match(code, ""); err != nil || code == "" || slices.Contains(r.pieces, "") {
		return fmt.Errorf("%q: write CODE or CODE/PHRASE, with words on both sides of each * in the phrase", text)
	}
	return nil
}

// String returns the rule as the data writes it.
func (r Rule) String() string { return r.text }

// Rules match an error if one of them does.
type Rules []Rule

// Match reports whether a rule fits the reason. It is false, whatever the rules say, for a denial by a policy, for
// rejected credentials, for throttling, for a server's fault, and for an error that AWS did not send.
func (rules Rules) Match(reason problem.Reason) bool {
	return len(rules) > 0 && rules.fit(reason, plainWords(reason.Message)) && !leavesUnknown(reason)
}

func (rules Rules) fit(reason problem.Reason, words string) bool {
	return slices.ContainsFunc(rules, func(r Rule) bool {
		if r.isSilent && !slices.Contains([]string{"", reason.Code, unknownError}, reason.Message) {
			return false
		}
		isCode, _ := path.Match(r.code, reason.Code) // UnmarshalText has checked the pattern.
		return isCode && hasPieces(words, r.pieces, true)
	})
}

// hasPieces reports whether the pieces follow each other closely in words. Only the first may be far from the start.
func hasPieces(words string, pieces []string, isFirst bool) bool {
	if len(pieces) == 0 {
		return true
	}
	for from := 0; ; from++ {
		at := strings.Index(words[from:], pieces[0])
		if at < 0 {
			return false
		}
		from += at
		gap := words[:from]
		if !isFirst && (strings.Count(gap, " ") > wordsPerStar+1 || strings.Contains(gap, sentenceEnd)) {
			return false
		}
		if hasPieces(words[from+len(pieces[0]):], pieces[1:], false) {
			return true
		}
	}
}

const sentenceEnd = "."

var (
	regionName = lazy.Regexp(`\b[a-z]{2,4}(?:-gov|-iso[a-z]?|-de)?-(?:north|south|east|west|central)[a-z]*-\d+\b`)
	spellings  = strings.NewReplacer(
		"n't", " not", "n’t", " not", "nʼt", " not", "cannot", "can not", "can't", "can not", "can’t", "can not",
		"unsupported", "not supported", "unavailable", "not available", "allowlist", "whitelist",
		". ", " "+sentenceEnd+" ", ".", " ",
	)
	// fillers are the words in which services differ when they say the same thing.
	fillers = strings.Fields(
		"a an the this that your aws is are was has have been yet currently current called requested selected")
)

// plainWords reduces a message to what it says: "X isn’t yet available in eu-west-3." and "x is not available in
// this Region" both give "x not available in region".
func plainWords(text string) string {
	text = spellings.Replace(regionName().ReplaceAllLiteralString(strings.ToLower(oneLine(text)), "region"))
	words := strings.FieldsFunc(text, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9') && string(r) != sentenceEnd
	})
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return slices.Contains(fillers, word) }), " ")
}

var (
	policyDenial = lazy.Regexp(`(?i)authorized to perform(:| [\w-]+:\w)|arn:\S+ is not authorized to (perform|access)|` +
		`explicit(ly)? den|control policy|(policy|boundary) allows`)
	passingFault = lazy.Regexp(`(?i)\btemporarily\b|try again later|rate exceeded`)
	faultCode    = lazy.Regexp(`^(Internal|Server(Exception|Internal)|ServiceUnavailable|ServiceFailure|HTTP(5|429))`)
)

// leavesUnknown reports whether a failure says nothing about what the account has, whatever else its message says.
func leavesUnknown(r problem.Reason) bool {
	_, isThrottle := retry.DefaultThrottleErrorCodes[r.Code]
	switch r.Kind {
	case problem.DeniedBySCP, problem.BadCredentials, problem.Expired, problem.NoSuchHost, problem.Timeout:
		return true
	}
	// A reason has no HTTP status, but these two hints are given for nothing else.
	return r.Hint == serverFaultHint || r.Hint == throttleHint || isThrottle || faultCode().MatchString(r.Code) ||
		// STS says this when it cannot give credentials for a region, which may well have resources.
		r.Code == "RegionDisabledException" || r.Code == problem.GenericCode ||
		policyDenial().MatchString(r.Message) || passingFault().MatchString(r.Message)
}
