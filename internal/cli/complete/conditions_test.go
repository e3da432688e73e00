package complete

import (
	"context"
	"strings"
	"testing"
)

// Each line ends within an open quote, as it does while a condition is typed. A want holds what follows the head.
func TestConditionsAndExpressions(t *testing.T) {
	isolate(t)
	const volumes, groups = "ec2 describe-volumes ", "ec2 describe-security-groups "
	const sums, resources = volumes + "--sum Size --sum Iops --by VolumeType ", "inventory --type ec2:volume "
	for line, want := range map[string]string{
		volumes + "-w 'volumet":                                        "VolumeType",
		volumes + "-w 'Size>1 and volumet":                             "VolumeType",
		volumes + "-w '(Size>1 or not (encry":                          "Encrypted",
		volumes + "-w 'Size>1 and Encrypted=":                          "true|false",
		volumes + "-w 'Size>1 and VolumeType not in gp2,io":            "io1|io2|io2a",
		volumes + "-w 'Size>1 ":                                        "and |or ",
		volumes + "-w 'Size>1 a":                                       "and ",
		volumes + "-w '(Size>1) ":                                      "and |or ",
		volumes + "-w '(Size>1) o":                                     "or ",
		volumes + "-w '(Size>1) and":                                   "and ",
		volumes + "-w '(Size>1)":                                       "",
		volumes + "-w 'Size in (1,2) a":                                "and ",
		volumes + "-w 'Size exists ":                                   "and |or ",
		volumes + "-w 'Size not exists a":                              "and ",
		volumes + `-w 'Tags.Note="this a`:                              "",
		volumes + "-w 'no":                                             "not ",
		volumes + "-w 'Size m":                                         "matches ",
		volumes + "-w 'Size in":                                        "in ",
		volumes + "-w 'Size not ":                                      "not matches |not exists |not in ",
		volumes + "-w 'Size>{iop":                                      "Iops}",
		volumes + "-w '_Acc":                                           "_Account|_AccountName",
		volumes + "-w '_Account=1 and _Region=eu-west-":                "eu-west-1|eu-west-2|eu-west-3",
		volumes + "-w 'any att":                                        "Attachments (",
		volumes + "-w 'Size>1 and all Attachments (dev":                "Device",
		volumes + "-w 'any Attachments (Device=a and State=det":        "detaching|detached",
		volumes + "-w 'any Attachments (Device=a) and volumet":         "VolumeType",
		groups + "-w 'any IpPermissions (any IpRanges (cid":            "CidrIp",
		volumes + "-w 'Size>1 and VolumeId in (ec2 describe-snapshots": "describe-snapshots",
		volumes + "-w 'VolumeId in (" + resources + "-- volumet":       "VolumeType",
		volumes + "-w 'Size in file:///no/such/file and volumet":       "VolumeType",

		volumes + "--let 'G":                            "",
		volumes + "--let 'G=2*{siz":                     "Size}",
		volumes + "--let 'G={Size}/ro":                  "round(",
		volumes + "--let 'G=max(no":                     "now",
		volumes + "--let GiB={Size} --let 'T={gi":       "GiB}",
		volumes + "--let GiB={Size} -w 'gi":             "GiB",
		volumes + "--let GiB={Size} -- gi":              "GiB",
		volumes + "--let GiB={Size} --sum gi":           "GiB",
		sums + "--sort su":                              "Sum(Size)|Sum(Iops)",
		sums + "--having '":                             "VolumeType|Sum(Size)|Sum(Iops)",
		sums + "--having 'Sum(Size)>1 and VolumeType=s": "standard|sc1|st1",
		volumes + "--count --having 'c":                 "Count",

		volumes + "--join 'S=SnapshotId in (ec2 describe-snapshots -- SnapshotId)' -w 'S.progr": "S.Progress",

		resources + "-w 'volumet":                      "VolumeType",
		resources + "-w 'deta":                         "Details.",
		resources + "-w 'Details.volumet":              "Details.VolumeType",
		resources + "-w 'Encrypted=t":                  "true",
		resources + "-w 'any Attachments (dev":         "Device",
		resources + "--from /no/such/file --sum siz":   "Size",
		resources + "-- multiat":                       "MultiAttachEnabled",
		resources + "-p ":                              "",
		"volumes -w 'instance/StateT":                  "instance/StateTransitionReason",
		"instances -- subnet/vpc/IsDef":                "subnet/vpc/IsDefault",
		"instances -- key-p":                           "key-pair/",
		"instances --sort Metrics.cpu.Ma":              "Metrics.cpu.Max",
		"security-groups -w 'UsedBy.T":                 "UsedBy.Type",
		"sqs:q":                                        "sqs:queue",
		"inventory -w 'cre":                            "Created",
		"inventory --type ec2:nothing-like-it -w 'cre": "",
	} {
		c, _ := newCursor(context.Background(), Commands, "awsq "+line, "")
		r := c.reply()
		var got []string
		for _, option := range r.candidates {
			got = append(got, option.text)
		}
		if strings.Join(got, "|") != want || got != nil && r.head+r.typed != c.word {
			t.Errorf("%s gave %q after %q, want %q", line, got, r.head, want)
		}
	}
}
