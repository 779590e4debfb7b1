name: CI

on:
  push:
    branches: [main]
  pull_request:
  # The site and the packages go out only when a maintainer starts this by hand and ticks a box.
  workflow_dispatch:
    inputs:
      site:
        description: Deploy the site to GitHub Pages
        type: boolean
      publish:
        description: Publish the packages
        type: boolean

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian 12 has the browsers and the toolchains that the recipes were written for.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: bash .ci/run

  site:
    if: inputs.site && github.ref == 'refs/heads/main'
    needs: checks
    runs-on: ubuntu-latest
    environment: github-pages
    permissions:
      contents: read
      pages: write
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm ci && npm run build
        env:
          SITE_BASE: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: apps/docs/dist
      - uses: actions/deploy-pages@v4

  publish:
    if: inputs.publish && github.ref == 'refs/heads/main'
    needs: checks
    runs-on: ubuntu-latest
    environment: npm
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - run: npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN" && npm run release
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
