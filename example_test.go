package awsq_test

import (
	"fmt"
	"log"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq"
)

// The default columns are column words, by service and action.
func Example() {
	var defaults map[string]map[string]struct{ Columns []string }
	if err := yaml.Unmarshal([]byte(awsq.Defaults), &defaults); err != nil {
		log.Fatal(err)
	}
	fmt.Println(defaults["ec2"]["describe_instances"].Columns[:2])
	// Output: [^Tags.Name$ ^InstanceId$]
}
