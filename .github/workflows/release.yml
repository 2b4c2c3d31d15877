name: Release

# Releases the chosen branch under the version in its pom.xml. bin/release has the steps.
on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  test:
    runs-on: ubuntu-latest
    outputs:
      version: ${{ steps.version.outputs.version }}
    steps:
      - uses: actions/checkout@v7
      - id: version
        run: |
          version=$(bin/release version)
          echo "version=$version" >>"$GITHUB_OUTPUT"
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: bin/test

  packages:
    needs: test
    uses: ./.github/workflows/packages.yml

  # Each image is built on its own kind of processor, since the build trains a start-up cache.
  image:
    needs: test
    strategy:
      matrix:
        include:
          - { architecture: amd64, runner: ubuntu-24.04 }
          - { architecture: arm64, runner: ubuntu-24.04-arm }
    runs-on: ${{ matrix.runner }}
    permissions:
      contents: read
      packages: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Build the image, review the sample with it, and push it
        env:
          TAG: ${{ needs.test.outputs.version }}-${{ matrix.architecture }}
          TOKEN: ${{ github.token }}
        run: |
          image="ghcr.io/${GITHUB_REPOSITORY,,}:$TAG"
          docker build --tag "$image" \
            --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" .
          docker run --rm --volume "$PWD/test-repos/shop:/shop:ro" "$image" \
            review --base /shop/base --head /shop/head >review.txt || test $? -eq 1
          grep NoUnused.Modules review.txt
          docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<<"$TOKEN"
          docker push "$image"

  publish:
    needs: [packages, image]
    runs-on: ubuntu-latest
    permissions:
      contents: write
      packages: write
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v5
        with:
          pattern: package-*
          merge-multiple: true
          path: target
      - name: Join the images under one digest
        id: image
        env:
          TOKEN: ${{ github.token }}
        run: |
          docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<<"$TOKEN"
          pinned=$(bin/release image "ghcr.io/${GITHUB_REPOSITORY,,}")
          echo "pinned=$pinned" >>"$GITHUB_OUTPUT"
      - name: Push the tags
        env:
          PINNED: ${{ steps.image.outputs.pinned }}
        run: |
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          bin/release tag "$PINNED"
      - name: Publish to npm
        env:
          TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#https:}:_authToken" "$TOKEN"
          bin/release npm target/npm
      - run: bin/release announce target/elm-fix*
        env:
          GH_TOKEN: ${{ github.token }}
