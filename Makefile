# docs/architecture.md says what each target is for.

PREFIX ?= $(HOME)/.local
BINDIR ?= $(PREFIX)/bin
VERSION ?= $(or $(shell git describe --tags --match 'v*' --dirty 2>/dev/null | sed 's/^v//'),0.0.0-dev)
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
SEEDS ?= 500
FUZZTIME ?= 3m
BENCH ?= .

EXE := $(shell go env GOEXE)
BUILD := go build -ldflags '-s -w -X main.version=$(VERSION)'
# -count=1, because go test's cache does not see the binary that the end-to-end tests run. Vet has its own target.
TEST := go test -count=1 -vet=off -timeout 60m
CONCURRENT := ./query ./resolve ./registry ./inventory/... ./internal/base/fanout ./internal/targets/... \
	./internal/base/pace ./internal/base/share ./internal/cli/complete
TAGS := bench,profile,dist,all
LINTER := bin/tools/golangci-lint-v2.15.0/golangci-lint
NFPM := bin/tools/nfpm-v2.48.0/nfpm
# The generator is a module of its own, and needs botocore. BOTOCORE may name an environment that has this release.
GEN := bin/tools/gen
BOTOCORE_VERSION := 1.43.107
BOTOCORE ?= bin/tools/botocore-$(BOTOCORE_VERSION)
BOTOCORE_PYTHON = $(abspath $(BOTOCORE))/bin/python
MODELS = "$$('$(BOTOCORE_PYTHON)' -c 'import botocore; print(botocore.__path__[0])')/data"

# "make tools" links the programs that the tests and benchmarks use into this folder.
ifneq ($(wildcard bin/tools/bin),)
export PATH := $(CURDIR)/bin/tools/bin:$(PATH)
endif

.PHONY: build build-all demo install install-all tools generator generate check-generated coverage picture \
	test test-all test-dist race faults fuzz vet lint bench profile dist dist-all
.NOTPARALLEL:

build:
	$(BUILD) -o bin/awsq$(EXE) ./cmd/awsq

# awsq-all is the same program, for those who know it by that name.
build-all: build
	cp bin/awsq$(EXE) bin/awsq-all$(EXE)

demo: build
	bin/awsq --demo ec2 describe-instances prod -- InstanceId PrivateIp

install: build
	mkdir -p '$(DESTDIR)$(BINDIR)'
	install bin/awsq$(EXE) '$(DESTDIR)$(BINDIR)'

install-all: install build-all
	install bin/awsq-all$(EXE) '$(DESTDIR)$(BINDIR)'

tools:
	bash .ci/install-tools

$(BOTOCORE):
	micromamba create --yes --quiet --prefix '$(abspath $@)' --override-channels --channel conda-forge \
		python=3.12 botocore=$(BOTOCORE_VERSION)

generator: $(BOTOCORE)
	go -C registry/gen build -o '$(CURDIR)/$(GEN)/' ./...

# ONLY=ec2,s3 generates those services alone, and skips the checks that read the whole catalog.
generate: generator
	$(GEN)/gen -botocore $(MODELS) -only '$(ONLY)'
ifndef ONLY
	$(GEN)/iam -root .
	$(GEN)/sweep -botocore $(MODELS) -check
endif

check-generated: generator
	$(GEN)/gen -botocore $(MODELS) -check
	$(GEN)/iam -root . -check
	$(GEN)/sweep -botocore $(MODELS) -check
	go mod tidy -diff
	go -C registry/gen mod tidy -diff

coverage:
	@go run ./resolve/coverage

# The old picture stays if drawing fails.
picture:
	mkdir -p bin
	go run ./packaging/picture >bin/demo.svg
	mv bin/demo.svg docs/demo.svg

# Compiling first keeps the tests that build awsq from compiling the SDK a second time.
test:
	go build ./...
	$(TEST) ./...

# These tests read every SDK module's recorded requests and replies, and run botocore.
test-all: $(BOTOCORE)
	go -C registry/gen mod download
	go -C registry/gen test -count=1 ./...
	AWSQ_BOTOCORE_PYTHON='$(BOTOCORE_PYTHON)' $(TEST) -tags all ./registry/...

test-dist: dist
	$(TEST) -tags dist ./packaging

race:
	$(TEST) -race $(CONCURRENT)

faults:
	$(TEST) ./test/e2e/faults -run SeededFaults -seeds $(SEEDS)

# go test fuzzes one function at a time.
fuzz:
	grep -ro --include='*_test.go' --exclude-dir=bin '^func Fuzz[A-Za-z0-9_]*' . | while IFS=: read -r file function; do \
		go -C "$${file%/*}" test -vet=off -run '^$$' -fuzz "^$${function#func }\$$" -fuzztime $(FUZZTIME) || exit; \
	done

vet:
	go vet -tags $(TAGS) ./...
	go -C registry/gen vet ./...

lint: $(LINTER)
	$(LINTER) run --build-tags $(TAGS)
	cd registry/gen && '$(CURDIR)/$(LINTER)' run

$(LINTER):
	GOBIN='$(CURDIR)/$(@D)' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(@D:bin/tools/golangci-lint-%=%)

$(NFPM):
	GOBIN='$(CURDIR)/$(@D)' go install github.com/goreleaser/nfpm/v2/cmd/nfpm@$(@D:bin/tools/nfpm-%=%)

# BENCH=Completion runs the benchmarks that match.
bench: build
	AWSQ_TEST_BINARY='$(CURDIR)/bin/awsq$(EXE)' $(TEST) -p 1 -tags bench -run '^$$' -bench '$(BENCH)' -benchtime 1x \
		./test/bench ./test/e2e/targets

profile:
	mkdir -p bin
	$(TEST) -tags bench,profile -run '^$$' -bench Profile -benchtime 30x \
		-o bin/bench.test -cpuprofile bin/cpu.prof ./test/bench
	go tool pprof -top -cum -nodecount 60 -show 'awsq|runtime.gcBgMarkWorker$$|net/http.\(\*conn\).serve' \
		bin/bench.test bin/cpu.prof

dist: $(NFPM)
	VERSION='$(VERSION)' NFPM=$(NFPM) sh packaging/dist.sh awsq $(PLATFORMS)

dist-all:
	VERSION='$(VERSION)' sh packaging/dist.sh awsq-all $(PLATFORMS)
