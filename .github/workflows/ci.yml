# Checks every push and pull request, and publishes main once it has passed. A fork must first
# enable workflows on its Actions tab. In the settings, set Pages to deploy from GitHub Actions.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian 12 has the Emscripten that builds the committed module, and the browsers.
    container:
      image: node:20-bookworm
      # The checker's sandbox makes namespaces, which Docker otherwise forbids.
      options: --shm-size=2g --privileged
    steps:
      - uses: actions/checkout@v7
      # Firefox will not run as root from a home folder that another user owns.
      - run: HOME=/root sh -c 'git config --global --add safe.directory "$PWD" && bash .ci/run'
      - run: make site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  publish:
    needs: check
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
