name: Release

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions: {}

jobs:
  release:
    runs-on: ubuntu-latest
    permissions:
      contents: write
      packages: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: bin/test
      - name: Check that the tag names the version that was built
        run: java -jar target/elm-fix.jar --version | grep -Fw "${GITHUB_REF_NAME#v}"
      - name: Publish the image
        id: image
        env:
          TOKEN: ${{ github.token }}
        run: |
          image="ghcr.io/${GITHUB_REPOSITORY,,}:${GITHUB_REF_NAME#v}"
          docker build --tag "$image" \
            --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" .
          docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<<"$TOKEN"
          docker push "$image"
          echo "pinned=$(docker inspect --format '{{index .RepoDigests 0}}' "$image")" >>"$GITHUB_OUTPUT"
      - name: Publish the jar, the archive and the npm package
        env:
          GH_TOKEN: ${{ github.token }}
          PINNED: ${{ steps.image.outputs.pinned }}
        run: |
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes \
            --notes "The prebuilt Action: \`uses: docker://$PINNED\`" \
            target/elm-fix.jar target/elm-fix.tar.gz target/elm-fix-npm.tgz
