BeforeDiscovery {
    $root = (Resolve-Path -LiteralPath $PSScriptRoot/../..).ProviderPath
    $files = @(Get-ChildItem -LiteralPath $root -Filter *.md) +
        @(Get-ChildItem -LiteralPath $root/docs, $root/examples -Filter *.md -Recurse)
    $pages = $files | ForEach-Object { $_.FullName.Substring($root.Length + 1).Replace('\', '/') }
}

BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Processes.ps1
}

Describe 'The examples' -Tag OneHost -ForEach @{ Pages = $pages } {
    BeforeAll {
        # The examples meet Secluded and Pester as installed modules.
        $modules = Join-Path $TestDrive 'modules'
        $null = New-Item -ItemType Directory $modules/Secluded
        Copy-Item -LiteralPath $ManifestPath, $RepositoryRoot/bin, $RepositoryRoot/en-US $modules/Secluded -Recurse
        Copy-Item -LiteralPath (Get-Module Pester).ModuleBase $modules/Pester -Recurse

        function Invoke-Example([string] $Root, [string[]] $Page) {
            $runner = "$PSScriptRoot/Support/Invoke-DocsExample.ps1"
            Invoke-NewPowerShell { & $args[0] $args[1] $args[2] } ($runner, $Root, $Page) -Environment @{
                PSModulePath = $modules + [IO.Path]::PathSeparator + $env:PSModulePath
            }
        }

        $results = Invoke-Example $RepositoryRoot $Pages
    }

    It 'in <_> run without an error' -ForEach $Pages {
        $result = $results | Where-Object Page -EQ $_
        $result.Faults | Should -BeExactly ''
        if ($_ -like 'docs/cmdlets/*') {
            $result.BlockCount | Should -BeGreaterThan 0
        }
    }

    It 'would fail on any kind of error' {
        $null = New-Item -ItemType Directory $TestDrive/faulty/examples
        '$kept = 1', 'Get-Item missing', 'throw "thrown $kept"', 'if (', '$LASTEXITCODE = 3' |
            ForEach-Object { '```powershell', $_, '```' } | Set-Content $TestDrive/faulty/page.md

        $faults = (Invoke-Example $TestDrive/faulty page.md).Faults

        $faults | Should -Match '(?s)^line 4: .*missing.*line 7: thrown 1.*line 10: .*line 13: The exit code was 3'
    }
}

Describe 'The links' -Tag OneHost {
    It 'in <_> lead to files that exist' -ForEach $pages {
        $path = Join-Path $RepositoryRoot $_
        $prose = [IO.File]::ReadAllText($path) -replace '(?s)```.*?```' -replace '`[^`]*`'
        [regex]::Matches($prose, '\]\((?!\w+:|#)([^)#]+)') | ForEach-Object { $_.Groups[1].Value } |
            Where-Object { -not (Test-Path -LiteralPath (Join-Path (Split-Path $path) $_)) } | Should -BeNullOrEmpty
    }
}
