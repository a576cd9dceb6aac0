name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, python: "3.11", run: bash .ci/run }
          - { os: ubuntu-latest, python: "3.13", run: bash .ci/run }
          - { os: windows-latest, python: "3.13", run: python -m installer test }
          - { os: macos-latest, python: "3.13", run: python -m installer test }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: ${{ matrix.run }}

  application:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build runs only where the C library is at least as new as the builder's.
        os: [windows-latest, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - name: Install Qt's system libraries
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y fonts-dejavu-core libcups2 $(python -m installer.linux_libraries)
      - name: Install NSIS
        if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      - name: Build, smoke-test and pack
        run: python -m installer build
      - name: Run the setup program, and smoke-test what it installs
        if: runner.os == 'Windows'
        run: |
          Start-Process -Wait -FilePath (Get-Item dist\*-setup.exe).FullName -ArgumentList /S
          python -m installer.smoke "$env:LOCALAPPDATA\Programs\ELP"
      - uses: actions/upload-artifact@v4
        with:
          name: ELP-${{ runner.os }}
          path: dist/ELP-*

  kit:
    runs-on: windows-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: python -m installer kit --python 3.13
      - name: Install from the kit
        run: |
          Expand-Archive (Get-Item dist\*-kit-*.zip).FullName unpacked
          & (Get-Item unpacked\*\install.cmd).FullName /quiet
      - run: python -m installer.smoke "$env:LOCALAPPDATA\Programs\ELP-kit\Scripts"
      - uses: actions/upload-artifact@v4
        with:
          name: ELP-Windows-kit
          path: dist/ELP-*
