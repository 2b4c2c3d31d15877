name: elm-fix
on:
  pull_request: { types: [opened, synchronize, reopened, edited] }
  issue_comment: { types: [created] }
  pull_request_review_comment: { types: [created] }
  merge_group:
permissions:
  contents: read
jobs:
  elm-review:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - run: npm ci
      - run: npx elm-review --report=json >head.json || test -s head.json
      - uses: actions/upload-artifact@v4
        with:
          name: elm-review-${{ github.event.pull_request.head.sha }}
          path: head.json
          overwrite: true
  elm-fix:
    name: ${{ github.event.comment && 'command' || 'elm-fix' }}
    needs: elm-review
    if: ${{ !cancelled() && (!github.event.comment || (contains(github.event.comment.body, '/elm-fix') && (github.event.pull_request || github.event.issue.pull_request))) }}
    concurrency: elm-fix-${{ github.event.comment.id || github.event.number || github.run_id }}
    runs-on: ubuntu-latest
    permissions:
      actions: read
      contents: write
      pull-requests: write
    steps:
      - name: Find the report that the head's own run made
        id: report
        if: github.event_name != 'merge_group'
        uses: actions/github-script@v8
        with:
          script: |
            const { head } = context.eventName === "pull_request"
              ? context.payload.pull_request
              : (await github.rest.pulls.get({ ...context.repo, pull_number: context.issue.number })).data
            const name = `elm-review-${head.sha}`
            const artifacts = await github.paginate(github.rest.actions.listArtifactsForRepo, { ...context.repo, name })
            // Anyone's run can choose the name.
            const own = artifacts.find(({ expired, workflow_run: run }) =>
              !expired && head.repo && run?.head_sha === head.sha && run.head_repository_id === head.repo.id)
            if (own) {
              core.setOutput("name", name)
              core.setOutput("run", own.workflow_run.id)
            }
      - if: steps.report.outputs.run
        uses: actions/download-artifact@v4
        with:
          name: ${{ steps.report.outputs.name }}
          run-id: ${{ steps.report.outputs.run }}
          github-token: ${{ github.token }}
          path: report
      - uses: elm-fix/elm-fix@v0
        with:
          elm-review-report: ${{ steps.report.outputs.run && 'report/head.json' || '' }}
