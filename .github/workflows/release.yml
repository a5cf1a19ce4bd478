name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

env:
  DOTNET_NOLOGO: "1"
  DOTNET_CLI_TELEMETRY_OPTOUT: "1"

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false

      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json

      # The linker warns when the image takes more heap than the tool's budget counts on.
      - name: Build the deployment image
        run: dotnet build firmware/image -warnaserror

      - name: Pack the libraries, and the tool with the image in it
        run: dotnet pack -p:PackImage=true -p:Version="${GITHUB_REF_NAME#v}" --output artifacts/packages

      - name: Check that the installed tool finds its image
        working-directory: ${{ runner.temp }}
        run: |
          dotnet tool install EegEdge.Cli --version "${GITHUB_REF_NAME#v}" --tool-path tool --source "$GITHUB_WORKSPACE/artifacts/packages"
          tool/eegedge flash --dry-run > plan.txt
          image=$(sed -n 's/.* --image \([^ ]*\) .*/\1/p' plan.txt)
          cmp "$image" "$GITHUB_WORKSPACE/artifacts/firmware/EegEdge.Esp32.bin"

      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes artifacts/packages/*.nupkg artifacts/firmware/*
