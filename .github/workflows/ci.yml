name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    env:
      # The compile errors' snapshots and the API's listing are those of the workspace's `rust-version`.
      RUSTUP_TOOLCHAIN: "1.95.0"
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      # For Medplum's router.
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # For Spark, and the programs that read our tables.
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/cache@v4
        with:
          path: ~/.cache/fhir-dsl
          key: tools-${{ hashFiles('.ci/run', 'xtask/src/server/**', 'xtask/src/python/**', 'xtask/src/codegen/package.rs') }}
      - run: .ci/run
