# What the tasks share.

$RepositoryRoot = Split-Path $PSScriptRoot
$ManifestPath = Join-Path $RepositoryRoot 'Secluded.psd1'
$OutFolder = Join-Path $RepositoryRoot 'out'

# The command that starts another PowerShell like this one.
$ThisPowerShell = @((Get-Process -Id $PID).Path)
if ([IO.Path]::GetFileNameWithoutExtension($ThisPowerShell[0]) -eq 'dotnet') {
    # Jobs start pwsh by its own launcher, which finds a runtime in an unusual place only through this variable.
    $env:DOTNET_ROOT = Split-Path $ThisPowerShell[0]
    $ThisPowerShell += Join-Path $PSHOME 'pwsh.dll'
}

# Runs a program, and throws when it fails.
function Invoke-Program {
    $program, $arguments = $args | ForEach-Object { $_ }
    & $program @($arguments) | Out-Host
    if ($LASTEXITCODE -ne 0) {
        throw "'$program $arguments' ended with exit code $LASTEXITCODE."
    }
}

# Builds in silence, unless the build fails.
function Invoke-DotnetBuild {
    $log = dotnet build @args --verbosity quiet '--tl:off'
    if ($LASTEXITCODE -ne 0) {
        $log | Select-Object -Unique | Out-Host
        throw "$($args[0]) did not build."
    }
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath $ManifestPath).ModuleVersion
}

# Builds the module and copies just what ships to out/Secluded, whose path it returns.
function New-ModuleFolder {
    & (Join-Path $PSScriptRoot 'Build.ps1')
    $folder = Join-Path $OutFolder 'Secluded'
    New-EmptyFolder $folder
    foreach ($item in 'Secluded.psd1', 'bin', 'en-US', 'LICENSE', 'THIRD-PARTY-NOTICES.md') {
        Copy-Item -LiteralPath (Join-Path $RepositoryRoot $item) -Destination $folder -Recurse
    }
    $folder
}

function New-EmptyFolder([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force
    }
    $null = [IO.Directory]::CreateDirectory($Path)
}
