name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  jar:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - run: scripts/package jar "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v4
        with: { name: jar, path: target/release }

  native:
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: graalvm/setup-graalvm@v1
        with: { distribution: graalvm-community, java-version: 25 }
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - run: scripts/package native
      - uses: actions/upload-artifact@v4
        with:
          name: native-${{ matrix.runner }}
          path: target/release

  publish:
    needs: [test, jar, native]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      packages: write
    env:
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with: { path: target/release, merge-multiple: true }
      - run: scripts/package checksums
      - run: scripts/package image "ghcr.io/$GITHUB_REPOSITORY"
      - run: echo "$GH_TOKEN" | docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin
      - run: docker push --all-tags "ghcr.io/${GITHUB_REPOSITORY,,}"
        shell: bash
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes target/release/*
