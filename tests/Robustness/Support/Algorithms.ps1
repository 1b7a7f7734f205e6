# Dot-source this in BeforeDiscovery. A new algorithm is then put through every case.

Import-Module $PSScriptRoot/../../../Secluded.psd1 -Global -ErrorAction Stop

$PathAlgorithms, $TreeAlgorithms = foreach ($name in 'Find-SecludedPath', 'Find-SecludedSteinerTree') {
    , @((Get-Command $name).Parameters.Algorithm.Attributes.Where({ $_ -is [ValidateSet] }).ValidValues)
}
