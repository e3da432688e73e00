package console

import "testing"

func TestTheCauseOfAWaitStaysWhole(t *testing.T) {
	const line = "awsq: 120 of 14,308 listings, 3 failed; iam global, ec2 eu-west-1"
	for cause, kept := range map[string]string{
		"":                                   line,
		"iam":                                line + "; ",
		"iam has a rate limit: 11.3 calls/s": "awsq: 120 of 14,308 listings, 3 failed; ",
		"apigatewayv2 has a rate limit: 7.5 calls/s": "awsq: 120 of 14,308 listings; ",
	} {
		c := New(nil, nil, 80)
		c.SetCause(func() string { return cause })
		if got := c.withCause(line); got != kept+cause {
			t.Errorf("got %q, want %q", got, kept+cause)
		}
	}
}
