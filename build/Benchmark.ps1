# Builds the module, then hands every argument to the benchmark.

. $PSScriptRoot/Common.ps1

& $PSScriptRoot/Build.ps1
& (Join-Path $RepositoryRoot 'tests/Benchmarks/Invoke-Benchmark.ps1') @args
