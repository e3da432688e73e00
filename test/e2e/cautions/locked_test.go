package cautions

import (
	"encoding/base64"
	"strings"
	"testing"
)

func TestALockHidesSecretsAfterEveryDecoding(t *testing.T) {
	script := base64.StdEncoding.EncodeToString([]byte("export DB_PASSWORD=hunter2\necho visible\n"))
	const results = `{"ResultSet":{"ResultSetMetadata":{"ColumnInfo":[{"Name":"login"},{"Name":"password"}]},"Rows":[
		{"Data":[{"VarCharValue":"login"},{"VarCharValue":"password"}]},
		{"Data":[{"VarCharValue":"visible"},{"VarCharValue":"hunter2"}]}]}}`
	for line, reply := range map[string]string{
		"ec2 describe-instance-attribute -p InstanceId=i-1 -p Attribute=userData --each Text -j": `` +
			`<DescribeInstanceAttributeResponse><userData><value>` + script +
			`</value></userData></DescribeInstanceAttributeResponse>`,
		"athena get-query-results -p QueryExecutionId=q -- login password": results,
		"athena get-query-results -p QueryExecutionId=q -j":                results,
		"athena get-query-results -p QueryExecutionId=q --query @":         results,
	} {
		env, _ := serve(t, reply)
		if open := env.Run(strings.Fields(line)...); !strings.Contains(open.Stdout, "hunter2") {
			t.Errorf("without the lock, awsq %s gives %s", line, open)
		}
		locked := env.Set("AWSQ_LOCKED", "1").Run(strings.Fields(line)...)
		isLeaked := strings.Contains(locked.String(), "hunter2")
		if locked.Exit != 0 || isLeaked || !strings.Contains(locked.Stdout, "visible") {
			t.Errorf("awsq %s gives %s", line, locked)
		}
	}
}
