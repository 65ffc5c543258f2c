# Checks this repository's answer keys on every push. Whoever can read the repository can read the
# keys, in its files and in these logs.
# Set the repository variable MYHILL_REPOSITORY to the git URL from which you get myhill.
name: Answer keys
on: [push, pull_request]
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v6
      - name: Keep the keys private
        if: ${{ !github.event.repository.private }}
        run: |
          echo "::error::This repository is public, so anyone can read its answer keys."
          exit 1
      - name: Build myhill
        env:
          MYHILL_REPOSITORY: ${{ vars.MYHILL_REPOSITORY }}
        run: |
          apt-get update -qq && apt-get install -qq -y git ca-certificates
          git clone --depth 1 "${MYHILL_REPOSITORY:?set this repository variable}" /opt/myhill
          /opt/myhill/ci/build
      - name: Verify
        run: /opt/myhill/build/myhill verify . --format github
