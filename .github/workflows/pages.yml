# A phone needs HTTPS to install the app and to use GPS. Choose "GitHub Actions" under Settings, Pages.
name: Publish the app

on:
  push:
    branches: [main]
  # The calendars cover the year of the build and the next two. Run this once a year to extend them.
  # There is no schedule, because GitHub disables a scheduled workflow in forks.
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm test
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v4
