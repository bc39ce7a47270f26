# Publishes the manual. In the repository's settings, choose "GitHub Actions" as the source of Pages, and then run this.
name: Site

on: workflow_dispatch

concurrency: site

permissions:
  contents: read

jobs:
  site:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - id: pages
        uses: actions/configure-pages@v5
      - run: npx --yes pnpm@12 install --frozen-lockfile && npx --yes pnpm@12 exec turbo run site
        env:
          SITE_BASE: ${{ steps.pages.outputs.base_path }}/
          SITE_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}/blob/${{ github.sha }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: apps/site/dist
      - id: deploy
        uses: actions/deploy-pages@v4
