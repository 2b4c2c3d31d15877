name: elm-fix
on:
  pull_request: { types: [opened, synchronize, reopened, edited] }
  issue_comment: { types: [created] }
  pull_request_review_comment: { types: [created] }
  merge_group:
permissions:
  contents: write
  pull-requests: write
jobs:
  elm-fix:
    name: ${{ github.event.comment && 'command' || 'elm-fix' }}
    if: ${{ !github.event.comment || (contains(github.event.comment.body, '/elm-fix') && (github.event.pull_request || github.event.issue.pull_request)) }}
    concurrency: elm-fix-${{ github.event.comment.id || github.event.number || github.run_id }}
    runs-on: ubuntu-latest
    steps:
      - uses: elm-fix/elm-fix@v0
