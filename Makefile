LINTER_VERSION    := v2.15.0
BENCHSTAT_VERSION := v0.0.0-20260908200009-22c9c6c9d4da
TOOLS             := $(CURDIR)/.tools
LINTER            := $(TOOLS)/$(LINTER_VERSION)/golangci-lint

# Rules in each region of the long sweep, its seed, and the commit that benchstat compares with.
RULES ?= 300
SEED  ?= 2
BASE  ?= HEAD
# Rules of package quad that the long sweep proves at every node.
PROVED ?= 100000
# Generated kernels that it proves, each at some hundred sizes.
KERNELS ?= 100
# LONG=1 makes test run the longer sweeps, as CI does.
LONG  ?=
# Where bench draws its plot, from the folder bench; ../docs/performance.png updates the docs.
PLOT  ?= cliffs.png
# The sections that bench prints, such as ONLY="wide transforms".
ONLY  ?=
# For dist: a Python with the packages build, setuptools and wheel, and the folder to write to.
PYTHON  ?= python3
DIST    ?= dist
ARCHIVE := gaussjacobi-c-$(shell cat bindings/python/VERSION)

.PHONY: all generate test bindings dist lint audit accuracy fuzz bench benchstat figures example

all: generate
	go run ./cmd/gaussjacobi rule -n 8 -alpha 1/3 -beta -0.3

generate:
	go generate ./...

# Exact arithmetic leaves much garbage and little that lives.
test:
	GOGC=400 go test $(if $(LONG),-tags long -timeout 30m) ./...

bindings:
	go test -tags compilers -count 1 -timeout 60m -v ./bindings ./gen/internal/emit/ctext

dist:
	$(PYTHON) -m build --no-isolation --outdir $(DIST) bindings/python
	go run ./gen library -o $(DIST)/$(ARCHIVE)
	tar -czf $(DIST)/$(ARCHIVE).tar.gz -C $(DIST) $(ARCHIVE)
	rm -r $(DIST)/$(ARCHIVE)

$(LINTER):
	GOBIN=$(dir $@) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)

lint: $(LINTER) example
	$(LINTER) run --build-tags compilers
	cd bench && $(LINTER) run
	cd examples/solver && $(LINTER) run

audit:
	go run ./gen audit

accuracy:
	go test ./internal/tool/accuracy -run Sweep -v -timeout 0 -rules $(PROVED) -seed $(SEED)
	go test ./quad -run Sweep -v -timeout 0 -rules $(RULES) -seed $(SEED)
	go test ./internal/rule/jacobi ./internal/rule/laguerre -run Sweep -v -timeout 0 -dense $(RULES)
	go test ./wide -run Sweep -v -timeout 0 -rules 1500 -seed $(SEED) -maxn 400 -large 1048576
	go test ./gen/internal/command/kernel -run Sweep -v -timeout 0 -kernels $(KERNELS) -seed $(SEED)
	go test ./poly -run Sweep -v -timeout 0 -points $(RULES)00
	go test ./custom -run Sweep -v -tags long

fuzz:
	go test ./quad -run '^$$' -fuzz Constructor -fuzztime 2m
	go test ./internal/tool/number -run '^$$' -fuzz Parse -fuzztime 30s

bench:
	cd bench && GODEBUG=cpu.avx512f=off go run . -plot "$(PLOT)" $(ONLY)

benchstat:
	bench/compare.sh $(BASE) golang.org/x/perf/cmd/benchstat@$(BENCHSTAT_VERSION)

figures:
	go run ./internal/tool/figures docs/expansions.png

example:
	cd examples/solver && go generate ./... && go test ./... && go run .
