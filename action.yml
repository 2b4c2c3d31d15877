name: elm-fix
description: Reviews Elm pull requests for what the change caused, and pushes the fixes on /elm-fix.
branding:
  icon: scissors
  color: blue

inputs:
  token:
    description: The token that reads the repository, comments and pushes.
    default: ${{ github.token }}
  path:
    description: The folder to report on and fix. Jobs with different paths keep separate comments.
    default: "."
  rules:
    description: Rules to run in place of the configured ones, separated by commas or spaces.
    default: ""
  fail:
    description: Whether new findings fail the job.
    default: "true"
  autofix:
    description: Whether to push the safe fixes to every pull request, without waiting for /elm-fix.
    default: "false"
  comment-limit:
    description: How many of its inline comments may be open at once, from 0 to 30. The summary lists every finding.
    default: "30"
  commit-subject:
    description: The subject of each commit, with the placeholders {rule}, {summary} and {count}.
    default: "{rule}: {summary}"
  commit-trailers:
    description: Trailers for each commit, one a line, such as a Signed-off-by.
    default: ""
  elm-review-report:
    description: A file with the output of `elm-review --report=json` for the head of the pull request.
    default: ""
  elm-review-base-report:
    description: The same for the merge base. Without it, only the report's findings on changed lines count.
    default: ""

outputs:
  new-findings:
    description: How many findings the change introduced. Questions do not count.
  removed-findings:
    description: How many older findings the change removed.
  questions:
    description: How many questions elm-fix has for the author.
  unused-modules:
    description: The paths of the modules that the change leaves unused, as a JSON array.
  commits:
    description: The ids of the commits that were pushed, oldest first, as a JSON array.
  entry-points:
    description: The entry points that the change affects, as a JSON array for a build matrix.
  api:
    description: For each package, whether the change is MAJOR, MINOR or PATCH, and its next version, as a JSON array.

runs:
  using: docker
  image: Dockerfile
