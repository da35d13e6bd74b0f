name: Test

# A push to main is tested by pages.yml, which calls this before it publishes.
on:
  pull_request:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # As root on Debian, the scripts install the three browsers themselves.
    container:
      image: rust:1-bookworm
      options: --init --shm-size 2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: rustup component add clippy rustfmt
      # Git and Firefox both refuse folders that belong to another user.
      - run: chown -R root "$HOME" "$GITHUB_WORKSPACE"
      - run: sh .ci/run

  rust:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    env:
      CARGO_INCREMENTAL: 0
    steps:
      - uses: actions/checkout@v7
      - run: cargo test --workspace --all-features --locked --no-fail-fast
