name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: bin/test
      - name: The tag is the version in the pom
        run: test -f "bootstrap/target/devlog-${GITHUB_REF_NAME#v}.tar.gz"
      - run: sudo apt-get update && sudo apt-get install -y lintian && sudo bin/try-package
      - name: Build the image
        run: |
          docker build -f deploy/Dockerfile -t "devlog:${GITHUB_REF_NAME#v}" .
          docker run --rm "devlog:${GITHUB_REF_NAME#v}" --version
          docker save "devlog:${GITHUB_REF_NAME#v}" | gzip > devlog-image.tar.gz
      - name: Draft the release
        run: gh release create "$GITHUB_REF_NAME" --draft --notes "" bootstrap/target/devlog.deb bootstrap/target/devlog-*.tar.gz devlog-image.tar.gz
        env:
          GH_TOKEN: ${{ github.token }}
