name: elm-fix on forks
on:
  workflow_run: { workflows: [elm-fix], types: [completed] }
permissions:
  contents: write
  pull-requests: write
jobs:
  comment:
    if: github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.head_repository.full_name != github.repository && github.event.workflow_run.conclusion != 'cancelled'
    concurrency: elm-fix-fork-${{ github.event.workflow_run.head_repository.id }}-${{ github.event.workflow_run.head_sha }}
    runs-on: ubuntu-latest
    steps:
      - uses: elm-fix/elm-fix@v0
