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
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory '*'
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: bash .ci/run

  site:
    if: inputs.site && github.ref == 'refs/heads/main'
    needs: checks
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    permissions:
      contents: read
      pages: write
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          check-latest: true
          package-manager-cache: false
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci --ignore-scripts && npm run build
        env:
          SITE_URL: ${{ steps.pages.outputs.origin }}
          SITE_BASE: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: apps/docs/dist
      - id: deployment
        uses: actions/deploy-pages@v5

  # npm trusts this job by the names of the repository, this file and the environment. There is no token to keep.
  publish:
    if: inputs.publish && github.ref == 'refs/heads/main'
    needs: checks
    runs-on: ubuntu-latest
    environment: npm
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      # Trusted publishing needs npm 11.5.1 or later, which Node 24 brings.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          check-latest: true
          package-manager-cache: false
      - run: npm ci --ignore-scripts
      - name: Name this repository in each package, as npm requires
        run: |
          for folder in packages/*; do
            npm pkg set --workspace="$folder" repository.type=git repository.directory="$folder" \
              repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          done
      - run: npm run release -- --no-git-tag
        env:
          NPM_CONFIG_PROVENANCE: true
