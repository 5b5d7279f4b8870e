name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  debian-12:
    name: Lint and QGIS 3.22
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    env:
      LANG: C.UTF-8
    steps:
      - name: Install what the checkout and the Makefile need
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: make lint
      - run: make test-all
        if: ${{ !cancelled() }}

  oldest-and-newest:
    name: Engine on the oldest and the newest packages
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: |
            3.9
            3.14
      - run: make test-oldest test-32-bit
      # The check of Qt's names compares PyQt6 with the PyQt5 that QGIS brings.
      - run: bash scripts/install.sh run && make test-newest
        if: ${{ !cancelled() }}

  qgis-4:
    name: QGIS 4
    runs-on: ubuntu-latest
    container: qgis/qgis:stable-trixie
    timeout-minutes: 60
    env:
      LANG: C.UTF-8
    steps:
      - name: Install what the checkout and the Makefile need
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: Make sure that the image holds QGIS 4
        run: /usr/bin/python3 -c "from qgis.core import Qgis; assert Qgis.versionInt() >= 40000, Qgis.version()"
      - run: make test-all

  newer-qgis:
    name: QGIS in Debian ${{ matrix.suite }}
    # Not in a container, because the target mounts folders into a Debian root.
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # forky is Debian's testing suite, whose packages change from day to day.
    continue-on-error: ${{ matrix.suite == 'forky' }}
    strategy:
      fail-fast: false
      matrix:
        suite: [trixie, forky]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: make test-qgis SUITE=${{ matrix.suite }}

  engine:
    name: Engine on ${{ matrix.os }}, Python ${{ matrix.python }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        python: ["3.13"]
        include:
          - os: windows-latest
            python: "3.9"
    env:
      OPENBLAS_NUM_THREADS: "1"
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install -r requirements/newest.txt
      - run: python -m pytest tests/engine
