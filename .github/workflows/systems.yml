# The launcher and the default tests on each system. .ci/run has the full checks, for Debian.
name: Systems

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      # On Windows this is Git Bash.
      - name: The demo, from a shell
        shell: bash
        run: ./opa demo
      - name: The demo, from cmd
        if: runner.os == 'Windows'
        shell: cmd
        run: opa.cmd demo

      # On Windows this is PowerShell, which picks opa.cmd.
      - name: The tests
        if: ${{ !cancelled() }}
        run: ./opa test -B -ntp --fail-at-end

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: reports-${{ matrix.os }}
          path: |
            **/target/opa-report
            **/target/*-reports
            tools/cli/target/launcher/build.log
