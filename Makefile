.PHONY: run build test race lint bench sample screenshot icons

GOLANGCI_LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
# Those that share state between goroutines.
CONCURRENT := ./app/... ./player ./viewer ./internal/annotation/... ./internal/bookmarkstore ./internal/client ./internal/account ./internal/instance ./internal/drafts ./internal/timelinesound ./internal/typeset ./internal/importer ./internal/library/... ./internal/server ./internal/serving ./cmd/reprisectl

run: build
	bin/reprise $(ARGS)

build:
	@scripts/packages build
	go build -o bin/ ./cmd/...

# The end-to-end tests play sound in real time, so nothing runs beside them.
test:
	@scripts/packages build test
	go test -timeout 30m $$(go list ./... | grep -v '/e2e$$')
	REPRISE_TEST_STORE=postgres go test ./internal/library ./internal/library/search ./internal/library/ingest
	go test -count 1 -timeout 30m ./internal/e2e

race:
	@scripts/packages build test
	go test -race -timeout 30m $(CONCURRENT)

lint:
	@scripts/packages build
	go vet ./...
	go run $(GOLANGCI_LINT) run

bench:
	@scripts/packages build test bench
	go run ./internal/figures $(if $(RECORD),-record docs/performance.md) $(PARTS)

sample:
	@scripts/packages sample
	go run ./internal/samplegen

screenshot:
	@scripts/packages build test
	REPRISE_SCREENSHOTS="$$PWD/docs/images" go test -count 1 -run 'Screenshots|Journey' ./internal/e2e

icons:
	@scripts/packages icons
	scripts/icons

include packaging/packages.mk
