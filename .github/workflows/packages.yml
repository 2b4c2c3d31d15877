name: Packages

# CI and the release both build and try every platform's packages here.
on: workflow_call

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04 }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: win32-x64, runner: windows-2025 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - run: node bin/package
      - run: node bin/try-package
      - uses: actions/upload-artifact@v4
        with:
          name: package-${{ matrix.platform }}
          path: |
            target/npm/elm-fix-${{ matrix.platform }}-*.tgz
            target/elm-fix-${{ matrix.platform }}.*
          if-no-files-found: error
          retention-days: 7
      - if: matrix.platform == 'linux-x64'
        uses: actions/upload-artifact@v4
        with:
          name: package-any-platform
          path: |
            target/npm/elm-fix-[0-9]*.tgz
            target/elm-fix.jar
            target/elm-fix.tar.gz
            target/elm-fix-npm.tgz
          if-no-files-found: error
          retention-days: 7
