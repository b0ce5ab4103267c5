name: Installers

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The oldest Ubuntu, since the bundle needs the C library that it was built on, or newer.
        # A Mac's app runs on the kind of processor that built it: Apple silicon, then Intel.
        os: [ubuntu-22.04, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Windows'
        run: choco install nsis --no-progress
      - run: python packaging/dev.py build

      - name: Install and self-test on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb ./dist/ibexgui_*.deb
          cd "$RUNNER_TEMP"
          xvfb-run --server-args="-screen 0 1366x768x24" ibexgui self-test

      - name: Install and self-test on Windows
        if: runner.os == 'Windows'
        run: |
          Start-Process (Get-Item dist\*-setup.exe).FullName -ArgumentList /S -Wait
          Set-Location $env:RUNNER_TEMP
          & "$env:LOCALAPPDATA\Programs\Ibex Planner\ibexgui.exe" self-test

      - name: Install and self-test on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg -mountpoint "$RUNNER_TEMP/image"
          cd "$RUNNER_TEMP"
          cp -R "image/Ibex Planner.app" .
          "Ibex Planner.app/Contents/MacOS/ibexgui" self-test

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ runner.os }}
          path: dist/*
