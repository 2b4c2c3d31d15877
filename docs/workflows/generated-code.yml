name: elm-fix
on:
  pull_request: { types: [opened, synchronize, reopened, edited] }
permissions:
  contents: read
jobs:
  generate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - run: npm ci && npm run generate
      - uses: actions/upload-artifact@v4
        with:
          name: generated
          path: generated
  elm-fix:
    needs: generate
    concurrency: elm-fix-${{ github.event.number }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: generated
          path: generated
      - uses: elm-fix/elm-fix@v0
