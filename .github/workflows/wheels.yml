name: Wheels

# Builds the Python package for each system, tries it there, and keeps it with the workflow's run.
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  player:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: node scripts/player.js
      - uses: actions/upload-artifact@v6
        with:
          name: player
          path: python/seedwise/run.html

  wheel:
    needs: player
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu-latest, target: x86_64 }
          - { system: ubuntu-24.04-arm, target: aarch64 }
          - { system: macos-latest, target: universal2-apple-darwin }
          - { system: windows-latest, target: x64 }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      - uses: actions/download-artifact@v7
        with:
          name: player
          path: python/seedwise
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          args: --release --out wheels
          manylinux: auto
      - name: Run a user's program on the oldest Python
        shell: bash
        env:
          MPLBACKEND: agg
        run: |
          python -m pip install wheels/*.whl matplotlib networkx pandas
          python tests/releases/today.py
      - uses: actions/upload-artifact@v6
        with:
          name: wheel-${{ matrix.system }}
          path: wheels/*.whl
