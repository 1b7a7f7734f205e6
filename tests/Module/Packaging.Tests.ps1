BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Processes.ps1

    $version = (Get-Module Secluded).Version

    # A user who has installed nothing. Only the packages already fetched are kept, to save fetching them again.
    function New-CleanHome([string] $Name) {
        if ($env:OS -eq 'Windows_NT') {
            Skip-Test 'Windows has no way to give a process another home'
        }
        @{
            HOME            = (New-Item -ItemType Directory (Join-Path $TestDrive $Name) -Force).FullName
            NUGET_PACKAGES  = $NuGetFolder
            PSModulePath    = $null
            XDG_CACHE_HOME  = $null
            XDG_CONFIG_HOME = $null
            XDG_DATA_HOME   = $null
        }
    }

    # Commits the files as they are now to a new repository, and clones that by its URL.
    function New-Clone([string] $Path) {
        $git, $origin = (Get-RequiredProgram git), "$TestDrive/origin.git"
        $options = '--git-dir', $origin, '--work-tree', $RepositoryRoot, '-c', 'user.name=Test', '-c', 'user.email='
        $steps = ('init', '--bare', $origin), ($options + 'add', '--all'), ($options + 'commit', '--message', 'All'),
            ('clone', [uri]::new("file://$origin").AbsoluteUri, $Path)
        $steps | ForEach-Object { $null = Invoke-Process $git $_ -Environment $builder }
    }

    function Invoke-Task([string[]] $Arguments) {
        $command = '-NoProfile', '-NonInteractive', '-File', './build.ps1'
        Invoke-Process $PowerShellPath ($command + $Arguments) -Folder $clone -Environment ($builder + @{
                DOTNET_GENERATE_ASPNET_CERTIFICATE = 'false'
                MSBUILDDISABLENODEREUSE            = '1'
            })
    }

    # Does the main job in a new PowerShell that is told nothing of the module, and has no program on its PATH.
    function Assert-Installed([hashtable] $User) {
        Copy-Item -LiteralPath $RepositoryRoot/examples -Destination $User.HOME -Recurse
        $seen = Invoke-NewPowerShell -Folder $User.HOME -Environment ($User + @{ PATH = $User.HOME }) {
            $net = Import-SecludedGraph examples/cables.csv -NodePath examples/devices.csv
            $path = $net | Find-SecludedPath hq-fw1 dc2-db
            $path | Export-SecludedReport path.html
            @{
                Cost     = $path.Cost
                Folder   = (Get-Module Secluded).ModuleBase
                Examples = @((Get-Help Find-SecludedPath).examples.example.code)
                Topic    = Get-Help about_Secluded | Out-String
            }
        }

        $net = Import-SecludedGraph $RepositoryRoot/examples/cables.csv -NodePath $RepositoryRoot/examples/devices.csv
        $seen.Cost | Should -Be ($net | Find-SecludedPath hq-fw1 dc2-db).Cost
        $seen.Folder | Should -Be "$($User.HOME)/.local/share/powershell/Modules/Secluded/$version"
        "$($seen.Examples)" | Should -Match 'Find-SecludedPath'
        $seen.Topic | Should -Match 'WHAT EXPOSURE MEANS'
        "$($User.HOME)/path.html" | Should -Exist
        "$($seen.Folder)/LICENSE" | Should -Exist
        "$($seen.Folder)/THIRD-PARTY-NOTICES.md" | Should -Exist
    }
}

Describe 'The manifest' {
    It 'is valid, and has the version of the DLLs' {
        $manifest = Test-ModuleManifest $ManifestPath -ErrorAction Stop
        $manifest.CompatiblePSEditions | Should -Be 'Desktop', 'Core'
        [Secluded.SecludedGraph].Assembly.GetName().Version.ToString(3) | Should -Be "$($manifest.Version)"
    }

    It 'lists every cmdlet, so that each loads the module on first use' {
        $inDll = [Secluded.SecludedGraph].Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        (Import-PowerShellDataFile -LiteralPath $ManifestPath).CmdletsToExport | Sort-Object |
            Should -Be ($inDll | Sort-Object)
    }
}

Describe 'From a fresh clone' -Tag OneHost {
    BeforeAll {
        $clone = Join-Path $TestDrive 'a clone'
    }

    BeforeEach {
        $builder = New-CleanHome builder
        if (-not (Test-Path -LiteralPath $clone)) {
            New-Clone $clone
        }
    }

    It 'Run shows a secluded path beside the shortest, who sees it, and a tree' {
        Invoke-Task Run | Should -Match '(?s)% Shortest .*proved Auto .* Neighbor .*Find-SecludedSteinerTree.*proved'
    }

    It 'Run takes your own files, whatever their names' {
        $links, $nodes = "$TestDrive/Bob's links.csv", "$TestDrive/nodes.csv"
        Set-Content -LiteralPath $links 'From,To', 'room 1,hub', 'hub,010', 'hub,spy'
        Set-Content -LiteralPath $nodes 'Name,Weight', 'room 1,1', 'hub,1', '010,1', 'spy,700'

        Invoke-Task ('Run', '-Path', $links, '-Source', 'room 1', '-Target', '010', '-NodePath', $nodes) |
            Should -Match '(?s)\b703\b.*spy'
    }

    It 'Package makes a package that installs from a folder repository' {
        $null = Invoke-Task Package
        $user = New-CleanHome 'package user'
        $feed = (New-Item -ItemType Directory $TestDrive/feed).FullName
        Move-Item -LiteralPath "$clone/out/Secluded.$version.nupkg" -Destination $feed

        Invoke-NewPowerShell -ScriptArguments $feed -Environment $user {
            Register-PSResourceRepository -Name Folder -Uri $args[0] -Trusted
            Install-PSResource Secluded -Repository Folder -Scope CurrentUser
        }

        Assert-Installed $user
    }

    It 'Install gives a module that outlives the clone' {
        $null = Invoke-Task Install
        Remove-Item -LiteralPath $clone -Recurse -Force

        Assert-Installed $builder
    }
}
