package awserr

// SharedRules returns the rules of absent.yaml by what they mean.
func SharedRules() map[string]Rules {
	rules := map[string]Rules{}
	for _, a := range absences() {
		rules[a.Means] = append(rules[a.Means], a.Errors...)
	}
	return rules
}
