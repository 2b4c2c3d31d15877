# pre-commit runs bin/elm-fix from its own clone, which needs Java and, once, Maven.
- id: elm-fix
  name: elm-fix
  description: Report what the commit introduces in Elm code.
  entry: bin/elm-fix review --staged
  language: script
  files: (\.elm|(^|/)elm(-fix)?\.json)$
  pass_filenames: false
- id: elm-fix-check
  name: elm-fix check
  description: Report every finding in the changed Elm files.
  entry: bin/elm-fix check --allow-empty
  language: script
  files: (\.elm|(^|/)elm\.json)$
  require_serial: true
