# Signs the example with Unity's real CLI and service, and compiles it with real Editors. Publishes nothing.
# Needs the three Unity secrets.
name: Smoke test
on:
  workflow_dispatch:
    inputs:
      upm-version:
        description: Version of Unity's CLI, or latest. Empty for the default.
permissions:
  contents: read

jobs:
  sign:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Tag this checkout only
        run: git tag com.example.cooldown@1.0.0
      - id: sign
        uses: ./
        with:
          package: examples/basic
          tag: com.example.cooldown@1.0.0
          publish: false
          upm-version: ${{ inputs.upm-version }}
          organization-id: ${{ secrets.UPM_ORG_ID }}
          key-id: ${{ secrets.UPM_SERVICE_ACCOUNT_KEY_ID }}
          key-secret: ${{ secrets.UPM_SERVICE_ACCOUNT_KEY_SECRET }}
      - name: Verify with the command line
        shell: bash
        env:
          TARBALL: ${{ steps.sign.outputs.tarball }}
        run: node dist/cli.js verify "$TARBALL"

  compile:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        editor: ['2022.3', '6000.3']
    steps:
      - name: Make room for the Editor
        run: sudo rm -rf /usr/local/lib/android
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: buildalon/unity-setup@v2
        with:
          version-file: None
          unity-version: ${{ matrix.editor }}
          build-targets: WebGL
      # With strict, code that could not be compiled fails the job too.
      - uses: ./
        with:
          package: examples/basic
          dry-run: true
          compile: true
          strict: true
          openupm: 'off'
