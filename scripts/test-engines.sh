#!/usr/bin/env bash
# Runs the behaviour tests in Debian's Firefox and WebKit, and installs those if they are missing.
set -euo pipefail

if ! (command -v firefox-esr && command -v WebKitWebDriver && command -v xvfb-run && command -v xauth) >/dev/null; then
  as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --yes firefox-esr webkit2gtk-driver xvfb xauth
fi

for engine in firefox webkit; do
  ENGINE=$engine vitest run --config tests/engines/engines.config.ts "$@"
done
