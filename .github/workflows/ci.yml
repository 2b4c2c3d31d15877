name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: sudo apt-get update && sudo apt-get install --yes zsh fish
      - run: bin/test

  evaluate:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        part: [laws, programs]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - run: bin/evaluate ${{ matrix.part }}

  packages:
    uses: ./.github/workflows/packages.yml

  image:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: docker build --tag elm-fix .
      - name: Review the sample shop with the image, and insist on its start-up cache
        run: |
          docker run --rm --env JAVA_TOOL_OPTIONS=-XX:AOTMode=on \
            --volume "$PWD/test-repos/shop:/shop:ro" elm-fix \
            review --base /shop/base --head /shop/head >review.txt || test $? -eq 1
          grep NoUnused.Modules review.txt
