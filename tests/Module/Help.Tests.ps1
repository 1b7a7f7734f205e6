BeforeDiscovery {
    $manifest = Import-PowerShellDataFile -LiteralPath $PSScriptRoot/../../Secluded.psd1
}

BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $RepositoryRoot/build/Help/HelpPage.ps1

    function Get-Text($Paragraphs) {
        (@($Paragraphs).Text -join ' ').Trim()
    }
}

Describe 'The help of <_>' -ForEach $manifest.CmdletsToExport {
    BeforeAll {
        $command = Get-Command $_ -Module Secluded -ErrorAction Stop
        $help = Get-Help $_ -Full
        $common = [Management.Automation.Cmdlet]::CommonParameters
        $parameters = @($command.Parameters.Keys | Where-Object { $_ -notin $common })
    }

    It 'says what the cmdlet does' {
        $help.Synopsis | Should -Match '^[A-Z].+\.$'
        Get-Text $help.description | Should -Not -BeNullOrEmpty
        @($help.relatedLinks.navigationLink.linkText) | Should -Not -BeNullOrEmpty
    }

    It 'has examples that use the cmdlet, each with a remark' {
        $help.examples.example | Should -Not -BeNullOrEmpty
        foreach ($example in $help.examples.example) {
            $example.code | Should -Not -BeNullOrEmpty -Because $example.title
            Get-Text $example.remarks | Should -Not -BeNullOrEmpty -Because $example.title
        }
        "$($help.examples.example.code)" | Should -Match $command.Name
    }

    It 'describes every parameter, and no other' {
        $described = @($help.parameters.parameter | Where-Object { Get-Text $_.description }).name
        $parameters | Where-Object { $_ -notin $described } | Should -BeNullOrEmpty

        $page = Read-HelpPage "$RepositoryRoot/docs/cmdlets/$($command.Name).md"
        $page.Parameters.psbase.Keys | Where-Object { $_.TrimStart('-') -cnotin $parameters } | Should -BeNullOrEmpty
    }

    It 'describes its input and each type of output' {
        $help.inputTypes.inputType | Should -Not -BeNullOrEmpty
        $help.returnValues.returnValue | Should -Not -BeNullOrEmpty
        foreach ($type in @($help.inputTypes.inputType) + @($help.returnValues.returnValue)) {
            Get-Text $type.description | Should -Not -BeNullOrEmpty -Because $type.type.name
        }
        foreach ($type in $command.OutputType | ForEach-Object Name | Where-Object { $_ -ne 'System.Void' }) {
            $help.returnValues.returnValue.type.name | Should -Contain $type
        }
    }

    It 'shows no Markdown' {
        $prose = @($help.Synopsis; Get-Text $help.description; Get-Text $help.parameters.parameter.description)
        "$prose" | Should -Not -Match '```|\]\(|\*\*|\|-'
    }
}

Describe 'Help' {
    It 'has a page for no cmdlet that does not exist' {
        $cmdlets = (Get-Command -Module Secluded).Name
        (Get-ChildItem -LiteralPath "$RepositoryRoot/docs/cmdlets").BaseName | Where-Object { $_ -cnotin $cmdlets } |
            Should -BeNullOrEmpty
    }

    It 'names each property of each type of output' {
        . $PSScriptRoot/Support/Tour.ps1
        $outputs = (Get-Command -Module Secluded | Get-Help).returnValues.returnValue
        $attributes = 'Role', 'Load', 'Address', 'Speed'
        $samples = (Get-TourSample).Values | ForEach-Object { @($_)[0] }
        $missing = foreach ($sample in $samples | Where-Object { $_.PSObject.TypeNames[0] -in $outputs.type.name }) {
            $type = $sample.PSObject.TypeNames[0]
            $text = Get-Text ($outputs | Where-Object { $_.type.name -eq $type }).description
            ($sample | Get-Member -MemberType Properties).Name |
                Where-Object { $_ -notin $attributes -and $text -cnotmatch "\b$_\b" } | ForEach-Object { "$type.$_" }
        }
        "$missing" | Should -BeNullOrEmpty
    }

    It 'takes the facts about a parameter from the cmdlet' {
        $target = Get-Help Find-SecludedPath -Parameter Target
        $target.position | Should -Be '1'
        $target.aliases | Should -Match 'Destination'
        $target.pipelineInput | Should -Be 'True (ByPropertyName)'
        (Get-Help Find-SecludedPath -Parameter TimeoutSeconds).defaultValue | Should -Be '10'
    }

    It 'has a topic on what exposure means and what the model leaves out' {
        $topic = Get-Help about_Secluded | Out-String
        $topic | Should -Match 'WHAT EXPOSURE MEANS'
        $topic | Should -Match 'WHAT THE MODEL LEAVES OUT'
    }
}
