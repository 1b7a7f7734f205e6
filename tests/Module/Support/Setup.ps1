# Every Pester file dot-sources this in its first BeforeAll.

$RepositoryRoot = (Resolve-Path -LiteralPath (Join-Path $PSScriptRoot '../../..')).ProviderPath

# Other people's networks and samples, kept beside the repository.
$SharedFolder = Join-Path (Split-Path $RepositoryRoot) 'shared'

$NuGetFolder = if ($env:NUGET_PACKAGES) { $env:NUGET_PACKAGES } else { Join-Path $HOME '.nuget/packages' }

$ManifestPath = Join-Path $RepositoryRoot 'Secluded.psd1'
Import-Module $ManifestPath -Global -ErrorAction Stop

# The program of the running PowerShell. The process itself may be dotnet.
$PowerShellPath = Join-Path $PSHOME $(if ($PSEdition -eq 'Desktop') { 'powershell' } else { 'pwsh' })

# Skips the running test. CI has all that the tests need, so there it fails instead.
function Skip-Test([string] $Reason) {
    if ($env:CI -eq 'true') {
        throw "A test may not be skipped in CI: $Reason."
    }
    Set-ItResult -Skipped -Because $Reason
}

function Assert-SharedFolder {
    if (-not (Test-Path -LiteralPath $SharedFolder)) {
        Skip-Test "the sample data is not in $SharedFolder"
    }
}

# Gives the full path of the first of these programs on the PATH, or skips the running test.
function Get-RequiredProgram([string[]] $Name) {
    $program = Get-Command $Name -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $program) {
        Skip-Test "$($Name[0]) is not installed"
    }
    $program.Source
}
