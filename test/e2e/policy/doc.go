// Package policy tests the IAM policies that awsq prints and sends, against servers that enforce them.
package policy
