name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  NEXT_TELEMETRY_DISABLED: 1

jobs:
  test:
    name: ${{ matrix.part }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        # Together these are all of `npm test`, and the slow tests.
        part:
          - check
          - unit
          - browser --project=dev --project=preview
          - browser --project=apps --shard=1/2
          - browser --project=apps --shard=2/2
          - slow
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm test -- ${{ matrix.part }}
