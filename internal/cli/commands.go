package cli

import (
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/command/about"
	"github.com/awsq/awsq/internal/cli/command/action"
	"github.com/awsq/awsq/internal/cli/command/check"
	"github.com/awsq/awsq/internal/cli/command/costs"
	"github.com/awsq/awsq/internal/cli/command/logs"
	"github.com/awsq/awsq/internal/cli/command/resources"
	"github.com/awsq/awsq/internal/cli/command/saved"
)

// Table returns awsq's commands, in the order of the help.
//
// A line goes to the first command whose When takes its flags, else to the one that it names, else to the first whose
// Matches takes its words. So the two that take a service come first: a service's name wins over any new word.
func Table(lock cmdline.Lock) command.Table {
	return command.NewTable([]*command.Command{
		action.Command,
		about.List,
		action.S3List,
		logs.Tail,
		costs.Compare,
		action.AWSCLI,
		resources.Noun,
		resources.Nouns,
		resources.Show,
		resources.Inventory,
		resources.Find,
		resources.Diff,
		check.Command,
		about.Help,
		about.Search,
		saved.Command,
		about.Completion,
		about.Manual,
		about.Version,
	}, lock)
}
