# What a user does first. Without arguments it does nothing, which gives the time of an empty PowerShell.
param([string] $ManifestPath, [string] $LinkPath, [string] $Source, [string] $Target)

if ($ManifestPath) {
    Import-Module $ManifestPath
    (Import-SecludedGraph $LinkPath | Find-SecludedPath $Source $Target).Cost
}
