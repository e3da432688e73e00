package cmdline

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// ReadParameters returns the parameters of --cli-input-json, of the AWS CLI's spelling and of -p, with files read.
// As in the AWS CLI, an argument replaces an earlier one of the same name; Notes says so.
func (f Flags) ReadParameters() ([]registry.Parameter, error) {
	reader := arguments.Reader{
		RawBlobs: f.CLIBinaryFormat == "raw-in-base64-out", FileRefusal: f.Lock.Refuse("file://", "reads a file"),
	}
	parameters, err := f.readInput(reader)
	if err != nil {
		return nil, err
	}
	replace := func(p registry.Parameter) {
		isSame := func(earlier registry.Parameter) bool { return names.Fold(earlier.Key) == names.Fold(p.Key) }
		parameters = append(slices.DeleteFunc(parameters, isSame), p)
	}
	for _, argument := range f.Arguments {
		parameter, err := reader.Read(argument)
		if err != nil {
			return nil, err
		}
		replace(parameter)
	}
	for _, pair := range f.Parameter {
		parameter, err := f.readPair(pair, reader)
		if err != nil {
			return nil, err
		}
		parameters = append(parameters, parameter)
	}
	return parameters, nil
}

func (f Flags) readInput(reader arguments.Reader) ([]registry.Parameter, error) {
	flag, text := "--cli-input-json", f.CLIInputJSON
	if text == "" {
		flag, text = "--cli-input-yaml", f.CLIInputYAML
	}
	if text == "" {
		return nil, nil
	}
	op := f.line.Operation()
	if op == nil {
		return nil, problem.Usagef("%s needs an action to give its parameters to", flag).Hintf("leave it out")
	}
	return reader.ReadInput(op, flag, text)
}

// readPair reads one -p.
func (f Flags) readPair(pair string, reader arguments.Reader) (registry.Parameter, error) {
	_, text, _ := strings.Cut(pair, "=")
	if arguments.NamesFile(text) && reader.FileRefusal != nil {
		return registry.Parameter{}, reader.FileRefusal
	}
	parameter, err := registry.ReadParameter(pair)
	if err != nil || !arguments.LostQuotes(text) {
		return parameter, err
	}
	if op := f.line.Operation(); op != nil {
		if _, err := op.ParseParameters([]registry.Parameter{parameter}, time.Now()); err != nil {
			return parameter, problem.Usagef("%w", err).Hintf("%s", arguments.LostQuotesHint)
		}
	}
	return parameter, nil
}

// Notes returns remarks on parameters that are valid, but unlikely to be meant.
func (f Flags) Notes() []string {
	var notes []string
	for i, argument := range f.Arguments {
		isSame := func(later arguments.Argument) bool { return later.Member == argument.Member }
		if slices.ContainsFunc(f.Arguments[i+1:], isSame) {
			notes = append(notes, "--"+argument.Name+" is given twice, and only the last counts, as in the AWS CLI")
		}
		isText := argument.Member.Shape.Item().Kind == registry.String
		if first := argument.Words[0]; isText && strings.Contains(first, "{") && arguments.LostQuotes(first) {
			advice := strings.ReplaceAll(arguments.LostQuotesHint, "\n", "; ")
			notes = append(notes, "--"+argument.Name+": "+advice)
		}
	}
	return notes
}
