name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, since the Firefox and WebKit tests use its packages.
    container:
      image: node:24-bookworm
      options: --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # The package tests clone the checkout, which another user owns in a container.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
