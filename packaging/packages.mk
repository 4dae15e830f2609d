# Installing and packaging; see docs/install.md.
.PHONY: stage install uninstall package linux-tree deb tarball windows static macos

VERSION := $(shell sed -n 's/^const Number = "\(.*\)"$$/\1/p' internal/version/version.go)
MAINTAINER ?= The Reprise authors <authors@reprise.invalid>
# The systems for which reprisectl is also built by itself.
STATIC ?= linux-amd64 linux-arm64
MINGW ?= x86_64-w64-mingw32-
FYNE := fyne.io/tools/cmd/fyne@v1.7.4

# The last commit's time stands for the time of packaging.
export SOURCE_DATE_EPOCH ?= $(shell git log -1 --format=%ct 2>/dev/null || date +%s)
export PREFIX DESTDIR

RELEASE := go build -trimpath
STRIP := -s -w
LINUX = reprise-$(VERSION)-linux-$(shell go env GOARCH)
WINDOWS := reprise-$(VERSION)-windows-amd64
comma := ,

stage: build
	@scripts/packages install
	rm -rf build/install
	scripts/stage bin build/install

install: stage
	@build/install/install

uninstall:
	@packaging/linux/install --uninstall

package:
	@scripts/packages build package
	rm -rf dist
	$(MAKE) deb tarball windows static
	cd dist && sha256sum reprise* >SHA256SUMS

linux-tree:
	@scripts/packages build
	rm -rf build/$(LINUX)
	$(RELEASE) -ldflags '$(STRIP)' -o build/programs/ ./cmd/...
	scripts/stage build/programs build/$(LINUX)

deb: linux-tree
	@scripts/packages package
	mkdir -p dist
	packaging/debian/build build/$(LINUX) $(VERSION) "$(MAINTAINER)" dist/reprise_$(VERSION)_$$(dpkg --print-architecture).deb

tarball: linux-tree
	mkdir -p dist
	tar -C build --sort=name --owner=0 --group=0 --numeric-owner --mtime=@$(SOURCE_DATE_EPOCH) -czf dist/$(LINUX).tar.gz $(LINUX)

windows:
	@scripts/packages package
	rm -rf build/$(WINDOWS) dist/$(WINDOWS).zip
	mkdir -p build/$(WINDOWS) dist
	$(MINGW)windres -DVERSION=$(VERSION) -DNUMBERS=$(subst .,$(comma),$(VERSION)),0 packaging/windows/reprise.rc build/resources.o
	GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CC=$(MINGW)gcc $(RELEASE) -o build/$(WINDOWS)/ \
		-ldflags "$(STRIP) -H windowsgui -extldflags '-static \"$(CURDIR)/build/resources.o\"'" ./cmd/reprise
	GOOS=windows GOARCH=amd64 CGO_ENABLED=0 $(RELEASE) -ldflags '$(STRIP)' -o build/$(WINDOWS)/ ./cmd/reprisectl
	go run ./internal/notices windows >build/$(WINDOWS)/NOTICES.txt
	cp -R packaging/windows/*.cmd README.md LICENSE docs build/$(WINDOWS)
	sed -i 's/$$/\r/' build/$(WINDOWS)/*.cmd
	cd build && zip -qrX ../dist/$(WINDOWS).zip $(WINDOWS)

static:
	mkdir -p dist
	for target in $(STATIC); do \
		system=$${target%-*}; \
		CGO_ENABLED=0 GOOS=$$system GOARCH=$${target#*-} $(RELEASE) -ldflags '$(STRIP)' \
			-o dist/reprisectl-$(VERSION)-$$target$$(GOOS=$$system go env GOEXE) ./cmd/reprisectl || exit; \
	done
	go run ./internal/notices $(sort $(foreach target,$(STATIC),$(firstword $(subst -, ,$(target))))) >dist/reprise-$(VERSION)-NOTICES.txt
	cp LICENSE dist/reprise-$(VERSION)-LICENSE.txt

# Untested. It runs only on a Mac.
macos:
	go run $(FYNE) package --os darwin --src cmd/reprise --release --name Reprise --app-id org.reprise.Reprise \
		--app-version $(VERSION) --icon "$(CURDIR)/packaging/icons/512.png"
	go build -trimpath -o Reprise.app/Contents/MacOS/ ./cmd/reprisectl
	go run ./internal/notices darwin >Reprise.app/Contents/Resources/NOTICES.txt
	cp LICENSE Reprise.app/Contents/Resources
	codesign --force --deep --sign - Reprise.app
