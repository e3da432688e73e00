package accounts

import (
	"fmt"
	"testing"
)

func TestRegionsOfAnAccount(t *testing.T) {
	const both = "[eu-west-1 us-east-1]"
	for text, want := range map[string]string{
		"id,Regions\n111122223333,\"eu-west-1, US-EAST-1\"\n":                      both,
		"id;AWS Regions\n111122223333;eu-west-1|us-east-1\n":                       both,
		"id,regions\n111122223333,\"['eu-west-1', 'us-east-1']\"\n":                both,
		"id,region\n111122223333,eu-west-1\n111122223333,us-east-1\n":              both,
		"id,region,regions\n111122223333,sa-east-1,eu-west-1 us-east-1\n":          both,
		"accounts:\n- account_id: 111122223333\n  regions: [eu-west-1, us-east-1]": both,
		`{"111122223333": {"regions": ["eu-west-1", "us-east-1"]}}`:                both,
		`[{"id": "111122223333", "regions": null}]`:                                "[]",
		`[{"id": "111122223333", "tags": {"Region": "eu-west-1"}}]`:                "[]",
	} {
		found, _, err := Parse("list", text)
		if err != nil || len(found) != 1 || fmt.Sprint(found[0].Regions) != want {
			t.Errorf("%s\ngot %+v, %v; want %s", text, found, err, want)
		}
	}
}
