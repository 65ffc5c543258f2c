# Publishes practice.yaml, and nothing else, on GitHub Pages. A determined student can recover a
# site's targets.
# Set the repository variable MYHILL_REPOSITORY to the git URL from which you get myhill, and under
# Settings, Pages, choose GitHub Actions as the source.
name: Practice site
on:
  push:
    branches: [main, master]
  workflow_dispatch:
permissions:
  contents: read
concurrency: pages
jobs:
  build:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v6
      - name: Build myhill
        env:
          MYHILL_REPOSITORY: ${{ vars.MYHILL_REPOSITORY }}
        run: |
          apt-get update -qq && apt-get install -qq -y git ca-certificates
          git clone --depth 1 "${MYHILL_REPOSITORY:?set this repository variable}" /opt/myhill
          /opt/myhill/ci/build
          /opt/myhill/ci/site
      - name: Write the site
        run: |
          /opt/myhill/build/myhill verify practice.yaml --format github
          /opt/myhill/build/myhill site practice.yaml --out public
      - uses: actions/upload-pages-artifact@v5
        with:
          path: public
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
