BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
}

Describe 'Get-SecludedNode' {
    It 'gives the built-in properties, then every attribute' {
        $office | Get-SecludedNode | Should -HaveCount 8
        $node = $office | Get-SecludedNode printer
        $node.PSObject.Properties.Name | Select-Object -First 5 | Should -Be Name, Id, Weight, Degree, IsTransit
        $node.Id, $node.Weight, $node.Degree, $node.IsTransit, $node.Role | Should -Be printer, 2, 1, $true, Printer
        $node.PSObject.Properties.Name | Should -Contain Address
        "$node" | Should -Be printer
    }

    It 'lets a built-in property win a clash' {
        $node = New-Network 'a-b' -Node @{ Name = 'a'; degree = 'PhD' }, @{ Name = 'b' } | Get-SecludedNode a
        $node.Degree, $node.AttributeDegree | Should -Be 1, PhD
    }

    It 'gives what fits, each once, and an error for what does not' {
        ($office | Get-SecludedNode t, guest*, nobody, guest1 -ErrorAction Ignore).Name | Should -Be t, guest1, guest2
        Assert-Fault NodeNotFound '*matches no node*' { $office | Get-SecludedNode t, z* }
    }
}
