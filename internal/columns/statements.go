package columns

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// policy is the combined column of a policy document, which has a phrase for each statement.
type policy struct{ path string }

var (
	policyOperation = lazy.Regexp(`Polic(y|ies)`)
	policyColumn    = lazy.Regexp(`(?i)(polic(y|ies)(document|text|string|content|details|(in)?json)?|` +
		`(^|\.)(document|content|statement))$`)
)

// policies returns the columns of the policies that an operation exists to read, or that the user named whole.
func (v *View) policies() (found []combined) {
	if v.Each != "" && (!strings.HasSuffix(strings.ToLower(v.Each), ".statement") || strings.Contains(v.Each, "=")) {
		// Its rows are other parts of the policy than whole statements.
		return nil
	}
	readsPolicy := v.ShowsDefaults() && v.Operation != nil && policyOperation().MatchString(v.Operation.Name) &&
		(v.entry.Columns != nil && startsWith(v.Defaults, v.entry.Columns) || v.isAutomatic)
	for _, column := range v.Known {
		isText := column.Kind == registry.String || column.Kind == registry.Document || column.Kind == registry.Map
		if !isText || strings.HasSuffix(column.Path, ".Statement") || !policyColumn().MatchString(column.Path) {
			continue
		}
		isNamed := slices.ContainsFunc(v.Typed, func(word string) bool {
			return filters.NewPattern(word).MatchText(column.Path)
		})
		if isNamed && column.Kind == registry.Document || !isNamed && readsPolicy && isOwnPolicy(v.Operation, column) {
			found = append(found, policy{column.Path})
		}
	}
	return found
}

// isOwnPolicy is false for what a plan or a join added to the rows, and for what lies deep within them.
func isOwnPolicy(op *registry.Operation, column rows.Column) bool {
	isSame := func(own rows.Column) bool { return own.Path == column.Path }
	return column.Depth() <= 2 && slices.ContainsFunc(rows.For(op).Columns(), isSame)
}

func (p policy) title() string { return p.path }

func (p policy) covers(path string) bool {
	return path == p.path || strings.HasPrefix(path, p.path+".")
}

func (p policy) describe(row value.Value) value.Value { return policyPhrases(row.Exactly(p.path), "") }

// policyPhrases reads a policy, or a list or map of them. Another kind of document stays JSON.
func policyPhrases(document value.Value, prefix string) value.Value {
	document = document.Decoded()
	phrases := value.OfList()
	isPolicy := func(field value.Field) bool { return len(statementsOf(field.Value)) > 0 }
	switch statements := statementsOf(document); {
	case len(statements) > 0:
		for _, statement := range statements {
			phrases.Fields = append(phrases.Fields, value.Field{Value: value.OfString(prefix + phraseOf(statement))})
		}
	case document.Kind == value.List || slices.ContainsFunc(document.Fields, isPolicy):
		for _, field := range document.Fields {
			name := strings.TrimPrefix(field.Name+": ", ": ")
			phrases.Fields = append(phrases.Fields, policyPhrases(field.Value, prefix+name).Fields...)
		}
	case document.Kind == value.Object:
		phrases = value.OfList(value.OfString(prefix + document.JSON()))
	case document.Text != "":
		for line := range strings.Lines(prefix + document.Text) {
			phrases.Fields = append(phrases.Fields, value.Field{Value: value.OfString(strings.TrimSpace(line))})
		}
	}
	return phrases
}

// statementsOf returns the statements of an IAM policy, which may be text. It returns none for anything else.
func statementsOf(document value.Value) (statements []value.Value) {
	list := document.Decoded().Get("Statement")
	if list.Kind == value.Object {
		list = value.OfList(list)
	}
	for _, item := range list.Fields {
		statements = append(statements, item.Value)
	}
	return statements
}

// statementMembers are the members that phraseOf can put in words.
var statementMembers = []string{
	"Sid", "Effect", "Principal", "NotPrincipal", "Action", "NotAction", "Resource", "NotResource", "Condition",
}

// phraseOf gives "Allow * to s3:GetObject on arn:aws:s3:::site/* if aws:SourceVpce StringEquals vpce-1 (Sid)".
// A statement with other members stays JSON, so that nothing of it is lost.
func phraseOf(statement value.Value) string {
	isUnknown := func(field value.Field) bool { return !slices.Contains(statementMembers, field.Name) }
	if statement.Kind != value.Object || slices.ContainsFunc(statement.Fields, isUnknown) {
		return statement.JSON()
	}
	part := func(before, member, after string) string {
		if excepted := statement.Get("Not" + member); excepted.Kind != value.Absent {
			return before + "all except " + inWords(excepted) + after
		}
		return around(before, inWords(statement.Get(member)), after)
	}
	var conditions []string
	for _, operator := range statement.Get("Condition").Fields {
		for _, key := range operator.Fields {
			conditions = append(conditions, key.Name+" "+operator.Name+" "+inWords(key.Value))
		}
	}
	return statement.Get("Effect").Text + part(" ", "Principal", " to") + part(" ", "Action", "") +
		part(" on ", "Resource", "") + around(" if ", strings.Join(conditions, " and "), "") +
		around(" (", statement.Get("Sid").Text, ")")
}

func inWords(v value.Value) string { return joined(v, ", ") }

// joined joins every value within v.
func joined(v value.Value, separator string) string {
	var texts []string
	for _, scalar := range v.Scalars() {
		texts = append(texts, scalar.Text)
	}
	return strings.Join(texts, separator)
}

// around returns text between two others, or "" if it is empty.
func around(before, text, after string) string {
	if text == "" {
		return ""
	}
	return before + text + after
}

// withStatements puts phrases in the place of any other cell that holds a policy as text, such as a queue's.
func (v *View) withStatements(cells []value.Field) {
	for i, cell := range cells {
		if cell.MayHoldJSON() && strings.Contains(cell.Text, "Statement") && len(statementsOf(cell.Value)) > 0 {
			cells[i].Value, v.hasPhrases[cell.Name] = policyPhrases(cell.Value, ""), true
		}
	}
}
