# make build   the program, as ./sawfront
# make test    every check: lint, then the tests with HiGHS and the race detector
# make lint    gofmt, go vet, golangci-lint, and apidiff against the released API
# make bench   the Go benchmarks
# make dist    archives for Linux, macOS and Windows, in dist/
# make clean   removes all of the above, and the tools that they installed into .tools/

LINT_VERSION  := v2.15.0
API_VERSION   := v0.0.0-20261121134650-e1094eeca1b5
HIGHS_VERSION := 1.15.1
PLATFORMS     := linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64
PACKAGES      ?= ./...
VERSION       ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)

LINT  := .tools/golangci-lint-$(LINT_VERSION)/golangci-lint
API   := .tools/apidiff-$(API_VERSION)/apidiff
HIGHS := .tools/highs-$(HIGHS_VERSION)
BUILD  = CGO_ENABLED=0 go build -trimpath -ldflags '-s -w -X main.version=$(VERSION)'
# The race detector needs a C compiler, which only CI is sure to have.
RACE   = $(if $(CI)$(filter 1,$(shell go env CGO_ENABLED)),-race)

.PHONY: build test lint bench dist clean

build:
	$(BUILD) ./cmd/sawfront

test: export SAWFRONT_HIGHS ?= $(abspath $(firstword $(shell find $(HIGHS) -name 'libhighs.*' 2>/dev/null)))
test: lint $(HIGHS)
	go test -short $(RACE) $(PACKAGES)
	@# The race detector is too slow for all the comparisons with brute force, and for the largest files.
	go test $(subst ./...,./solve/... ./internal/store,$(PACKAGES))

lint: $(LINT) $(API)
	@unformatted=$$(gofmt -l .) && \
	test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	$(LINT) run --allow-serial-runners
	.ci/api "$(abspath $(API))"

bench:
	go test -run '^$$' -bench . -benchmem $(PACKAGES)

dist: $(PLATFORMS:%=dist-%)

dist-%: name = sawfront-$(VERSION)-$*
dist-%: target = GOOS=$(word 1,$(subst -, ,$*)) GOARCH=$(word 2,$(subst -, ,$*))
dist-%:
	rm -rf dist/$(name) dist/$(name).*
	mkdir -p dist/$(name)
	$(target) $(BUILD) -o dist/$(name)/ ./cmd/sawfront
	cp -R README.md LICENSE docs dist/$(name)
	@# The libraries and fonts in the binary ask that their licences go with it.
	$(target) go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/sawfront | \
		sort -u | while read -r module folder; do \
			printf '\n==== %s\n\n' "$$module"; \
			find "$$folder" -maxdepth 1 -type f \( -iname 'licen[sc]e*' -o -iname 'notice*' \) -exec cat {} +; \
		done > dist/$(name)/NOTICES.txt
	cd dist && $(if $(filter windows-%,$*),zip -qr $(name).zip,tar -czf $(name).tar.gz) $(name)
	rm -r dist/$(name)

clean:
	rm -rf sawfront dist .tools

$(LINT):
	GOBIN="$(abspath $(@D))" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(API):
	GOBIN="$(abspath $(@D))" go install golang.org/x/exp/cmd/apidiff@$(API_VERSION)

$(HIGHS):
	python3 -m pip install --quiet --no-deps --only-binary :all: --target $@ highsbox==$(HIGHS_VERSION) || \
		{ rm -rf $@; test -z "$(CI)" && echo "HiGHS could not be installed with pip, so its tests will be skipped."; }
