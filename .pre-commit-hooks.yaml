# pre-commit runs bin/elm-fix from its own clone, which needs a JDK (17 or later) and, once, Maven.
# docs/installing.md has a hook that needs only npm.
- id: elm-fix
  name: elm-fix
  description: Report what the commit introduces in Elm code.
  entry: bin/elm-fix review --staged
  language: script
  files: (\.elm|(^|/)elm(-fix)?\.json)$
  pass_filenames: false
- id: elm-fix-fix
  name: elm-fix fix
  description: Apply the safe fixes for what the commit introduces in its Elm files.
  entry: bin/elm-fix fix --base HEAD --allow-empty
  language: script
  files: (\.elm|(^|/)elm\.json)$
  require_serial: true
- id: elm-fix-check
  name: elm-fix check
  description: Report every finding in the changed Elm files.
  entry: bin/elm-fix check --allow-empty
  language: script
  files: (\.elm|(^|/)elm\.json)$
  require_serial: true
