name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      # These runners lack the sample data, which is not ours to publish. Its tests skip, which CI=true would forbid.
      - name: Test on PowerShell 7
        shell: pwsh
        run: |
          $env:CI = 'false'
          ./build.ps1 Test

      - name: Test on Windows PowerShell 5.1
        if: ${{ !cancelled() && runner.os == 'Windows' }}
        shell: powershell
        run: |
          $env:CI = 'false'
          ./build.ps1 Test Module

      - name: Package
        if: runner.os == 'Linux'
        run: dotnet dnx powershell ./build.ps1 Package
      - uses: actions/upload-artifact@v4
        if: runner.os == 'Linux'
        with:
          name: Secluded
          path: out/*.nupkg
