name: Newest TypeScript

# The types rely on some undocumented behaviour of the compiler: see packages/core/src/checker.
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  types:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        typescript: [latest, next]
    env:
      TURBO_TELEMETRY_DISABLED: 1
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: npx --yes pnpm@12 install --frozen-lockfile
      - run: npx --yes pnpm@12 --dir tooling add typescript@${{ matrix.typescript }} --config.minimum-release-age=0
      - name: Test with a fresh seed
        run: |
          export SEED=$((RANDOM * 32768 + RANDOM))
          echo "To repeat this run: SEED=$SEED pnpm test" | tee -a "$GITHUB_STEP_SUMMARY"
          npx --yes pnpm@12 exec turbo run test --filter='./packages/*'
