BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
    $best, $today = $office | Find-SecludedPath s t -First 2

    filter Format-Row { "$($_.Name) $($_.Weight) $($_.SideIndicator)" }
}

Describe 'Compare-SecludedExposure' {
    It 'lists what only one side exposes, as Compare-Object would' {
        Compare-SecludedExposure $today $best | Format-Row | Should -Be 'printer 2 =>', 'guest1 9 <=', 'guest2 2 <='
        $best | Compare-SecludedExposure $today | Should -HaveCount 3
        Compare-SecludedExposure $today ($office | Get-ExposureCost -Source s -Target t) | Should -BeNullOrEmpty
    }

    It 'takes several results on a side together' {
        $best, $today | Compare-SecludedExposure $today | Format-Row | Should -Be 'printer 2 =>'
    }

    It 'matches nodes by name across graphs, in any case' {
        $changed = New-Network 'tap-B-T-HUB-S-A-B' | Get-ExposureCost s, a, b, t
        Compare-SecludedExposure $best $changed | Format-Row | Should -Be 'tap 1 =>', 'printer 2 <='
    }

    It 'keeps apart names that the graph keeps apart' {
        $net = New-Network 'a-x A-x' -CaseSensitive
        (Compare-SecludedExposure ($net | Get-ExposureCost a) ($net | Get-ExposureCost A)).Name | Should -BeExactly A, a
    }

    It 'takes a stored result as it was, and its weights from -Graph' {
        $stored = $best | ConvertTo-Stored
        $now = $office | Edit-SecludedGraph -RemoveNode printer -AddEdge @{ Source = 'a'; Target = 'guest2' }
        Compare-SecludedExposure $stored ($now | Find-SecludedPath s t) -Graph $now | Format-Row |
            Should -Be 'guest2 2 =>', 'printer  <='
        Assert-Fault GraphRequired '*-Graph.' { Compare-SecludedExposure $stored $today }
    }

    It 'does not say "no difference" of nothing, or of what is no result' {
        Assert-Fault InvalidArgument 'No result*' { @() | Compare-SecludedExposure $today }
        Assert-Fault InvalidInputObject '*Secluded.SecludedGraph*' { Compare-SecludedExposure $office $office }
    }
}
