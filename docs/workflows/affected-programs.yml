name: build
on:
  pull_request: { types: [opened, synchronize, reopened, edited] }
permissions:
  contents: read
jobs:
  review:
    concurrency: elm-fix-${{ github.event.number }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      entry-points: ${{ steps.elm-fix.outputs.entry-points }}
    steps:
      - id: elm-fix
        uses: elm-fix/elm-fix@v0
        with:
          fail: false
  build:
    needs: review
    if: needs.review.outputs.entry-points != '[]'
    runs-on: ubuntu-latest
    strategy:
      matrix:
        entry: ${{ fromJSON(needs.review.outputs.entry-points) }}
    steps:
      - uses: actions/checkout@v7
      - if: matrix.entry.kind == 'main'
        run: npx --yes elm make "./$FILE" --output=/dev/null
        working-directory: ${{ matrix.entry.project }}
        env:
          FILE: ${{ matrix.entry.file }}
