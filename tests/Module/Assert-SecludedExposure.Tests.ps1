BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
    $best, $today = $office | Find-SecludedPath s t -First 2
    $flows = 'Source,Target', 's,t', 's,nobody', 's,' | ConvertFrom-Csv
}

Describe 'Assert-SecludedExposure' {
    It 'says nothing where the policy holds' {
        @($best | Assert-SecludedExposure -MaxCost 7 -Hide guest* *>&1) | Should -HaveCount 0
        @($best | ConvertTo-Stored | Assert-SecludedExposure -MaxCost 7 *>&1) | Should -HaveCount 0
        @($best | ConvertTo-Stored | Assert-SecludedExposure -Hide guest* -Graph $office *>&1) | Should -HaveCount 0
    }

    It 'names each breach in one error' {
        $failure = try { $best, $today | Assert-SecludedExposure -MaxCost 10 -Hide guest1, printer } catch { $_ }
        $failure.FullyQualifiedErrorId | Should -Be ExposurePolicyViolated
        $failure.CategoryInfo.Category | Should -Be SecurityError
        $failure.Exception.Message -split '\r?\n' | Should -Be @(
            "Expected s -> t to stay hidden from 'printer', but the hop 'b' exposes it."
            'Expected s -> t to cost at most 10, but it costs 16, which is 6 over. ' +
            "The heaviest that it exposes: 'guest1' (9), 'guest2' (2) and 's' (1)."
            "Expected s -> t to stay hidden from 'guest1', but the hop 'hub' exposes it."
        )
    }

    It 'keeps every breach of a large batch in the error' {
        $failure = try { @($today) * 300 | Assert-SecludedExposure -MaxCost 1 } catch { $_ }
        $failure.TargetObject.Count | Should -Be 300
        "$failure" | Should -BeLike '*100 more.'
    }
}

Describe 'Assert-SecludedExposure does not pass by accident' {
    It 'with <Case>' -ForEach @(
        @{ Case = 'an empty pipeline'; Like = '*got none*'; Run = { @() | Assert-SecludedExposure -MaxCost 99 } }
        @{ Case = 'no pipeline'; Like = '*got none*'; Run = { Assert-SecludedExposure -MaxCost 99 } }
        @{
            Case = 'a null among results'; Like = '*$null*'
            Run  = { $best, $null | Assert-SecludedExposure -MaxCost 99 }
        }
        @{ Case = 'no rule'; Like = '*a rule*'; Run = { $best | Assert-SecludedExposure } }
        @{ Case = 'a budget of 0'; Like = '*7 over*'; Run = { $best | Assert-SecludedExposure -MaxCost 0 } }
        @{ Case = 'a hidden end'; Like = '*one of its ends*'; Run = { $best | Assert-SecludedExposure -Hide t } }
        @{ Case = 'a hidden hop'; Like = '*passes through*'; Run = { $best | Assert-SecludedExposure -Hide a } }
        @{
            Case = 'a gap in the trace'; Like = "*joins 's' to 't'*"
            Run  = { $office | Get-ExposureCost s, t | Assert-SecludedExposure -Hide guest1 }
        }
        @{
            Case = 'a gap in a stored trace'; Like = '*connected*'
            Run  = { $office | Get-ExposureCost s, t | ConvertTo-Stored | Assert-SecludedExposure -MaxCost 99 }
        }
        @{
            Case = 'a path whose cable is gone'; Like = "*joins 'a' to 'b'*"
            Run  = {
                $cut = $office | Edit-SecludedGraph -RemoveEdge @{ Source = 'a'; Target = 'b' }
                $best | Assert-SecludedExposure -MaxCost 99 -Graph $cut
            }
        }
        @{
            Case = 'exposure that -Except has paid for'; Like = "*'guest1'*"
            Run  = { $today | Get-ExposureCost -Except hub | Assert-SecludedExposure -Hide guest1 }
        }
        @{
            Case = 'failed queries among good ones'; Like = "*2 failed*'nobody'*"
            Run  = {
                $flows | Find-SecludedPath -Graph $office -ErrorAction Ignore | Sort-Object Cost | Get-ExposureCost |
                    Assert-SecludedExposure -MaxCost 99
            }
        }
        @{
            Case = 'failed flows among good ones'; Like = '*2 failed*'
            Run  = {
                $flows | Get-ExposureCost -Graph $office -ErrorAction Ignore | Assert-SecludedExposure -MaxCost 99
            }
        }
        @{
            Case = '-ErrorAction Ignore'; Like = '*over*'
            Run  = { $today | Assert-SecludedExposure -MaxCost 1 -ErrorAction Ignore }
        }
    ) {
        $Run | Should -Throw $Like -ErrorId ExposurePolicyViolated
    }

    It 'with a slip in -Hide' {
        { $best | Assert-SecludedExposure -Hide guest1, gest* } | Should -Throw -ErrorId NodeNotFound
    }

    It 'with an empty rule beside one that holds' {
        foreach ($nothing in $null, '', @()) {
            { $best | Assert-SecludedExposure -MaxCost 99 -Hide $nothing } | Should -Throw -ErrorId InvalidArgument
            { $best | Assert-SecludedExposure -MaxCost $nothing -Hide guest1 } | Should -Throw -ErrorId InvalidArgument
        }
    }

    It 'with a budget that PowerShell would read as a larger one' {
        foreach ($budget in '1,5', [double]::NaN) {
            { $best | Assert-SecludedExposure -MaxCost $budget } | Should -Throw -ErrorId InvalidArgument
        }
    }

    It 'with something that is no result' {
        foreach ($thing in $office, 's', ($best | Select-Object *), ($best | Get-SecludedExposure)) {
            { $thing | Assert-SecludedExposure -MaxCost 99 } | Should -Throw -ErrorId InvalidInputObject
        }
    }

    It 'with -Hide on a stored result, where a slip could not be told' {
        { $best | ConvertTo-Stored | Assert-SecludedExposure -Hide guest1 } | Should -Throw -ErrorId GraphRequired
    }
}

Describe 'A plain script' {
    # Pester's own try block would stop at any error, so each script gets a runspace without one.
    It 'does not go on after <_>' -ForEach @(
        '$net | Find-SecludedPath s t | Assert-SecludedExposure -MaxCost 1'
        '$net | Find-SecludedPath s t | Assert-SecludedExposure -MaxCost many'
        '$ErrorActionPreference = "SilentlyContinue"; $net | Get-ExposureCost s | Assert-SecludedExposure -Hide a'
        '$net | Find-SecludedPath s t -Hide gest* | Assert-SecludedExposure -MaxCost 99'
        '$net | Get-ExposureCost -Node $noHops | Assert-SecludedExposure -MaxCost 99'
    ) {
        $shell = [powershell]::Create().AddScript("Import-Module `$args[0]; `$net = `$args[1]; $_; 'went on'")
        $output = try { $shell.AddArgument($ManifestPath).AddArgument($office).Invoke() } catch { 'ended' }
        $shell.Dispose()
        $output | Should -Be ended
    }

    It 'exits with 1' -Tag OneHost {
        . $PSScriptRoot/Support/Processes.ps1
        $script = Join-Path $TestDrive 'policy.ps1'
        Set-Content -LiteralPath $script -Value {
            Import-Module $args[0]
            $net = @{ Source = 'a'; Target = 'b' } | ConvertTo-SecludedGraph
            $net | Get-ExposureCost a | Assert-SecludedExposure -Hide b
            exit 0
        }
        { Invoke-Process $PowerShellPath '-NoProfile', '-File', $script, $ManifestPath } |
            Should -Throw '*exit code 1.*hidden*'
    }
}
