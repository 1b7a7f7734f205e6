@{
    RootModule        = 'bin/Secluded.PowerShell.dll'
    ModuleVersion     = '1.0.0'
    GUID              = '41a6e4a9-b1be-402c-8f8f-4033ebc442a5'
    Description       = 'Finds the path or tree through a network that exposes the least, proves how good it is, and shows who sees it.'
    PowerShellVersion = '5.1'
    FormatsToProcess  = @('bin/Secluded.Format.ps1xml', 'bin/Analysis.Format.ps1xml', 'bin/Decomposition.Format.ps1xml')
    TypesToProcess    = @('bin/Secluded.Types.ps1xml')
    FunctionsToExport = @()
    AliasesToExport   = @()
    CmdletsToExport   = @(
        'Assert-SecludedExposure'
        'Compare-SecludedExposure'
        'ConvertTo-SecludedGraph'
        'Edit-SecludedGraph'
        'Export-SecludedGraph'
        'Export-SecludedReport'
        'Find-SecludedPath'
        'Find-SecludedSteinerTree'
        'Get-ExposureCost'
        'Get-SecludedEdge'
        'Get-SecludedExposure'
        'Get-SecludedNode'
        'Get-SecludedTreeDecomposition'
        'Import-SecludedGraph'
        'Measure-SecludedGraph'
        'New-SecludedInstance'
        'Test-SecludedExposure'
    )
}
