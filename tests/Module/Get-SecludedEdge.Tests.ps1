BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
}

Describe 'Get-SecludedEdge' {
    It 'gives each link once, with its attributes' {
        $net = 'Source,Target,Speed', 'a,b,10', 'b,a,40', 'b,b,1', 'b,c,' | ConvertFrom-Csv | ConvertTo-SecludedGraph
        $net | Get-SecludedEdge | ForEach-Object { "$($_.Source)-$($_.Target) $($_.Speed)" } |
            Should -Be 'a-b 10', 'b-c '
    }

    It 'gives the links at either end of the named nodes' {
        (New-Network 'a-b-c-d' -Directed | Get-SecludedEdge B).Target | Should -Be b, c
        $office | Get-SecludedEdge guest*, hub | Should -HaveCount 4
        Assert-Fault NodeNotFound "*'nobody'*" { $office | Get-SecludedEdge nobody }
    }
}
