<#
.SYNOPSIS
Shows a secluded path beside the shortest one, and who sees it: on the example network, or on your own file.

.PARAMETER Path
Your network, in any format that Import-SecludedGraph reads.

.PARAMETER Source
The node where the path starts.

.PARAMETER Target
The node where the path ends.

.PARAMETER NodePath
A table of your nodes, with their weights and other attributes.
#>
[CmdletBinding()]
param([string] $Path, [string] $Source, [string] $Target, [string] $NodePath)

. $PSScriptRoot/Common.ps1

# Shows a command as it would be typed, then what it gives.
function Show-Step([string] $Title, [string] $Command) {
    Write-Host "`n# $Title" -ForegroundColor Green
    Write-Host "PS> $($Command -replace '\n', "`nPS> ")" -ForegroundColor Cyan
    Format-Output (. ([scriptblock]::Create($Command))) | Out-Host
}

# Where no language is set, as in a container, PowerShell would break lines in the middle of names.
function Format-Output($Output) {
    $culture = [cultureinfo]::CurrentCulture
    $english = [cultureinfo]::GetCultures('NeutralCultures') | Where-Object Name -EQ 'en'
    try {
        if (-not $culture.Name -and $english) { [cultureinfo]::CurrentCulture = $english }
        ($Output | Out-String).TrimEnd()
    }
    finally {
        [cultureinfo]::CurrentCulture = $culture
    }
}

function ConvertTo-Argument([string] $Text) {
    if ($Text -cmatch '^([A-Za-z]|\.*/)[\w./-]*$') { return $Text }
    "'$([Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Text))'"
}

$isExample = -not $Path
if ([bool] $Source -ne [bool] $Target -or -not ($isExample -or $Source)) {
    throw 'Name both ends of the path, as in: ./build.ps1 Run -Path cables.csv -Source fw1 -Target db1'
}
if ($isExample) {
    $Path = Resolve-Path -LiteralPath (Join-Path $RepositoryRoot 'examples/cables.csv') -Relative
    if (-not $NodePath) {
        $NodePath = Resolve-Path -LiteralPath (Join-Path $RepositoryRoot 'examples/devices.csv') -Relative
    }
    if (-not $Source) {
        $Source, $Target = 'hq-fw1', 'dc2-db'
    }
}

& $PSScriptRoot/Build.ps1
Import-Module $ManifestPath -Global

# Dot-sourced, so that each step sees the variables of those before it.
$nodes = if ($NodePath) { " -NodePath $(ConvertTo-Argument $NodePath)" }
$ends = "$(ConvertTo-Argument $Source) $(ConvertTo-Argument $Target)"
. Show-Step 'The network' "`$net = Import-SecludedGraph $(ConvertTo-Argument $Path)$nodes`n`$net"
. Show-Step 'The shortest path, then the one that exposes the least' @"
`$shortest, `$secluded = `$net | Find-SecludedPath $ends -Algorithm Shortest, Auto
`$shortest, `$secluded
"@
. Show-Step 'Who sees the secluded path' '$secluded | Get-SecludedExposure'
if ($isExample) {
    . Show-Step 'The least exposed tree from the firewall to every branch' `
        '$net | Find-SecludedSteinerTree hq-fw1, branch-*-rtr'
}

Write-Host "`nTo go on by yourself: Import-Module $(ConvertTo-Argument $ManifestPath); Get-Help about_Secluded"
