BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
    $best, $today = $office | Find-SecludedPath s t -First 2
}

Describe 'Test-SecludedExposure' {
    It 'gives one Boolean for the whole pipeline' {
        $best, $today | Test-SecludedExposure -MaxCost 16 | Should -BeExactly $true
        $today, $best | Test-SecludedExposure -MaxCost 15.9 | Should -BeExactly $false
        Test-SecludedExposure -InputObject $best, $today -Hide guest* | Should -BeExactly $false
        $best | Test-SecludedExposure -MaxCost '7' -Hide guest* | Should -BeExactly $true
    }

    It 'does not count rounding as a breach' {
        $report = New-Network 'a-b' | Edit-SecludedGraph -Weight @{ a = 0.1; b = 0.2 } | Get-ExposureCost a
        $report | Test-SecludedExposure -MaxCost 0.3 | Should -BeTrue
    }

    It 'names the breaches when asked' {
        "$($today | Test-SecludedExposure -Hide guest1 -Verbose 4>&1)" | Should -BeLike "*'guest1'*'hub'* False"
    }

    It 'is false, with a warning, where nothing is proved' {
        "$(@() | Test-SecludedExposure -MaxCost 99 3>&1)" | Should -BeLike '*got none* False'
        "$($best | Test-SecludedExposure 3>&1)" | Should -BeLike '*-MaxCost, -Hide or both. False'
        "$($office | Get-ExposureCost s, t | Test-SecludedExposure -MaxCost 99 3>&1)" |
            Should -BeLike '*connected* False'
    }

    It 'is false, with an error that does not skip the statement, where the policy is at fault' {
        Assert-Fault NodeNotFound '*gest*' { $best | Test-SecludedExposure -Hide gest* }
        $policies = @{ Hide = 'gest*' }, @{ Hide = $null }, @{ MaxCost = 'many' }, @{ MaxCost = 99; Graph = $null }
        foreach ($policy in $policies) {
            $best | Test-SecludedExposure @policy -ErrorAction Ignore | Should -BeExactly $false
        }
    }

    It 'does not blame a picked result for a query that failed beside it' {
        $flows = 'Source,Target', 's,nobody', 's,t' | ConvertFrom-Csv
        $kept = $flows | Find-SecludedPath -Graph $office -ErrorAction Ignore | Where-Object {
            $_ | Test-SecludedExposure -MaxCost 7
        }
        $kept | Test-SecludedExposure -MaxCost 7 | Should -BeTrue
    }
}
