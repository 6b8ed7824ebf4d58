#!/bin/sh
# Install what pip cannot: any of pango, libreoffice, chromium. Where that is not possible, say how, and go on:
# without Pango only the PDF is missing, and without the others a few tests are skipped.

present() {
    case $1 in
    pango) .venv/bin/python -c 'import weasyprint' ;;
    libreoffice) command -v soffice && { ! command -v dpkg || dpkg -s $(debian_packages libreoffice); } ;;
    chromium) command -v chromium || command -v chromium-browser || command -v google-chrome ;;
    esac >/dev/null 2>&1
}

debian_packages() {
    case $1 in
    pango) echo libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 ;;
    libreoffice) echo libreoffice-calc libreoffice-writer libreoffice-math ;;
    chromium) echo chromium ;;
    esac
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo -n "$@"; fi
}

for name in "$@"; do
    present "$name" && continue
    packages=$(debian_packages "$name")
    if command -v apt-get >/dev/null; then
        echo "Installing $packages"
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages >/dev/null
    fi
    present "$name" && continue
    cat >&2 <<MESSAGE
$name is missing. To install it:
  Debian, Ubuntu:  sudo apt-get install $packages
  Fedora:          sudo dnf install $name
  macOS:           brew install $name
MESSAGE
    # In CI a skipped test would hide a failure.
    [ -z "$CI" ] || exit 1
done
exit 0
