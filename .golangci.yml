version: "2"
run:
  timeout: 40m
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - nolintlint
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    errcheck:
      # Writes to stdout go through a buffer whose Flush is checked.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    nolintlint:
      require-explanation: true
      require-specific: true
    # Imports go one way, down the layers of docs/architecture.md. Each rule is named after a layer, and lists the
    # folders that may not import it. Tests may import anything, and the generator is a program of its own.
    depguard:
      rules:
        cli:
          files: ["$all", "!$test", "!${base-path}/{cmd,packaging,internal/cli}/**"]
          deny: [{pkg: github.com/awsq/awsq/internal/cli, desc: it is a higher layer}]
        print-and-demo:
          files: ["$all", "!$test", "!${base-path}/{cmd,packaging,internal/cli,internal/print,internal/demo}/**"]
          deny:
            - {pkg: github.com/awsq/awsq/internal/print, desc: it is a higher layer}
            - {pkg: github.com/awsq/awsq/internal/demo, desc: it is a higher layer}
        inventory:
          files: ["${base-path}/{query,internal/expression,internal/targets,internal/iam,internal/columns,resolve,internal/typeinfo,filters,rows,registry,internal/base,value,problem}/**", "!$test", "!**/gen/**", "!**/coverage/**"]
          deny:
            - {pkg: github.com/awsq/awsq/inventory, desc: it is a higher layer}
            - {pkg: github.com/awsq/awsq/internal/tail, desc: it is a higher layer}
        query:
          files: ["${base-path}/{internal/targets,internal/iam,internal/columns,resolve,internal/typeinfo,filters,rows,registry,internal/base,value,problem}/**", "!$test", "!**/gen/**"]
          deny:
            - {pkg: github.com/awsq/awsq/query, desc: it is a higher layer}
            - {pkg: github.com/awsq/awsq/internal/expression, desc: it is a higher layer}
        targets-and-columns:
          files: ["${base-path}/{resolve,internal/typeinfo,filters,rows,registry,internal/base,value,problem}/**", "!$test", "!**/gen/**"]
          deny:
            - {pkg: github.com/awsq/awsq/internal/targets, desc: it is a higher layer}
            - {pkg: github.com/awsq/awsq/internal/columns, desc: it is a higher layer}
            - {pkg: github.com/awsq/awsq/internal/iam, desc: it is a higher layer}
        resolve:
          files: ["${base-path}/{filters,rows,registry,internal/base,value,problem}/**", "!$test", "!**/gen/**"]
          deny: [{pkg: github.com/awsq/awsq/resolve, desc: it is a higher layer}]
        filters:
          files: ["${base-path}/{rows,registry,internal/base,value,problem}/**", "!$test", "!**/gen/**"]
          deny: [{pkg: github.com/awsq/awsq/filters, desc: it is a higher layer}]
        rows:
          files: ["${base-path}/{registry,internal/base,value,problem}/**", "!$test", "!**/gen/**"]
          deny: [{pkg: github.com/awsq/awsq/rows, desc: it is a higher layer}]
        registry:
          files: ["${base-path}/{internal/base,value,problem}/**", "!$test", "!**/gen/**"]
          deny: [{pkg: github.com/awsq/awsq/registry, desc: it is a higher layer}]
        base:
          files: ["${base-path}/{value,problem}/**", "!$test", "!**/gen/**"]
          deny: [{pkg: github.com/awsq/awsq/internal, desc: it is a higher layer}]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
