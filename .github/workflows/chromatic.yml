# Optional: nothing else depends on this workflow, and with no token it only leaves a notice.
name: Chromatic

on: push

permissions:
  contents: read

jobs:
  chromatic:
    runs-on: ubuntu-latest
    env:
      HAS_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN != '' }}
    steps:
      - if: env.HAS_TOKEN != 'true'
        run: echo "::notice::Skipped, since the repository has no CHROMATIC_PROJECT_TOKEN secret."
      - if: env.HAS_TOKEN == 'true'
        uses: actions/checkout@v4
        with:
          # Chromatic finds its baselines through the history.
          fetch-depth: 0
      - if: env.HAS_TOKEN == 'true'
        run: npm ci
      - if: env.HAS_TOKEN == 'true'
        run: npm run chromatic
        env:
          CHROMATIC_PROJECT_TOKEN: ${{ secrets.CHROMATIC_PROJECT_TOKEN }}
