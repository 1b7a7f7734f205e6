BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Processes.ps1
}

Describe 'The check of scripts' -Tag OneHost {
    BeforeAll {
        function Get-Fault([string] $Code, [string] $Name = 'script.ps1') {
            $path = Join-Path $TestDrive $Name
            [IO.File]::WriteAllText($path, $Code)
            & $RepositoryRoot/build/Test/Find-ScriptFault.ps1 $path
        }
    }

    It 'refuses <_>' -ForEach @(
        'if ('
        'gci | % Name'
        '1, 2 | sort'
        '$a ? 1 : 2'
        '$a ?? 1'
        '${a}?.Length'
        'git pull && git push'
        'Get-Date &'
        '"`e[0m"'
        '5u'
        'Join-Path a b c'
        "'caf$([char] 0xE9)'"
    ) {
        Get-Fault "`n$_" | Should -Match 'script\.ps1:2: '
    }

    It 'accepts what only looks like a fault' {
        Get-Fault '''$a ?? gci''; "``e"; Join-Path a b -Resolve; & $command # 1 ? 2 : 3' | Should -BeNullOrEmpty
    }

    It 'reads the scripts inside a view' {
        Get-Fault "<View>`n<ScriptBlock>`$_ | % Name</ScriptBlock></View>" view.ps1xml |
            Should -Match ":2: '%' is an alias"
    }
}

Describe 'The GitHub workflow' -Tag OneHost {
    It 'passes actionlint' {
        $workflows = (Get-ChildItem -LiteralPath $RepositoryRoot/.github/workflows -Force).FullName
        $workflows | Should -Not -BeNullOrEmpty
        Invoke-Process (Get-RequiredProgram actionlint) $workflows | Should -BeNullOrEmpty
    }
}

Describe 'The third-party notices' -Tag OneHost {
    It 'name every library that ships, with its version' {
        $notices = [IO.File]::ReadAllText("$RepositoryRoot/THIRD-PARTY-NOTICES.md")
        $project = [xml] [IO.File]::ReadAllText("$RepositoryRoot/src/Secluded.Core/Secluded.Core.csproj")
        foreach ($library in $project.SelectNodes('//PackageReference')) {
            $notices | Should -Match "\[$($library.Include)\]\S+ \| $($library.Version) \|"
        }
        foreach ($dll in Get-ChildItem -LiteralPath $RepositoryRoot/bin -Filter *.dll) {
            if ($dll.BaseName -notin 'Secluded.Core', 'Secluded.PowerShell') {
                $notices | Should -Match "\[$($dll.BaseName -replace '^Secluded\.(Microsoft\.)?')\]"
            }
        }
    }
}
