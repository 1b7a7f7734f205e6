# Writes MAML, the XML that Get-Help reads: words from a cmdlet's page, and facts from the cmdlet itself.

$Namespaces = @{
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}
$CommonParameters = @([Management.Automation.Cmdlet]::CommonParameters)

# The page of a cmdlet need not repeat these.
$StandardText = @{
    WhatIf  = 'Shows what would happen, and changes nothing.'
    Confirm = 'Asks before making a change.'
}

# The content is text, or a script block that writes the children.
function Write-Element([string] $Name, $Content, [Collections.IDictionary] $Attributes = @{}) {
    $prefix, $localName = $Name.Split(':')
    $Writer.WriteStartElement($prefix, $localName, $Namespaces[$prefix])
    foreach ($attribute in $Attributes.GetEnumerator()) {
        $Writer.WriteAttributeString($attribute.Key, "$($attribute.Value)")
    }
    if ($Content -is [scriptblock]) { & $Content } else { $Writer.WriteString($Content) }
    $Writer.WriteEndElement()
}

function Write-Text([string] $Markdown, [string] $Element = 'maml:description') {
    Write-Element $Element {
        foreach ($paragraph in ConvertTo-Paragraph $Markdown) {
            Write-Element maml:para $paragraph
        }
    }
}

function Get-ValueType([type] $Type) {
    $underlying = [Nullable]::GetUnderlyingType($Type)
    if ($underlying) { $underlying } else { $Type }
}

function Get-AllowedValue($Parameter) {
    $type = Get-ValueType $Parameter.ParameterType
    if ($type.IsArray) { $type = $type.GetElementType() }
    if ($type.IsEnum) { [Enum]::GetNames($type) }
    $Parameter.Attributes | Where-Object { $_ -is [ValidateSet] } | ForEach-Object ValidValues
}

function Get-PipelineInput($Uses) {
    $ways = @(
        if ($Uses.ValueFromPipeline -contains $true) { 'ByValue' }
        if ($Uses.ValueFromPipelineByPropertyName -contains $true) { 'ByPropertyName' }
    )
    if ($ways) { "True ($($ways -join ', '))" } else { 'False' }
}

function Get-DefaultValue($Command, $Parameter) {
    $stated = $Parameter.Attributes | Where-Object { $_ -is [Management.Automation.PSDefaultValueAttribute] }
    if ($stated) {
        return "$($stated.Value)$($stated.Help)"
    }
    $property = $Command.ImplementingType.GetProperty($Parameter.Name)
    $value = if ($property) { $property.GetValue([Activator]::CreateInstance($Command.ImplementingType)) }
    # A zero stands for "not given".
    if ($Parameter.ParameterType -eq [switch]) { 'False' } elseif ($value) { "$value" } else { 'None' }
}

# A parameter has one use for each parameter set that it is described for.
function Write-Parameter($Command, $Page, $Uses, [bool] $IsRequired) {
    $parameter = $Uses[0]
    $text = $Page.Parameters["-$($parameter.Name)"]
    if (-not $text) { $text = $StandardText[$parameter.Name] }
    $position = ($Uses.Position | Measure-Object -Maximum).Maximum
    $typeName = (Get-ValueType $parameter.ParameterType).Name
    $takesWildcards = [bool] ($parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
    $attributes = [ordered] @{
        required      = "$IsRequired".ToLowerInvariant()
        globbing      = "$takesWildcards".ToLowerInvariant()
        pipelineInput = Get-PipelineInput $Uses
        position      = if ($position -ge 0) { $position } else { 'named' }
        aliases       = if ($parameter.Aliases) { $parameter.Aliases -join ', ' } else { 'none' }
    }
    Write-Element command:parameter -Attributes $attributes {
        Write-Element maml:name $parameter.Name
        Write-Text $text
        $allowed = @(Get-AllowedValue $parameter)
        if ($allowed) {
            Write-Element command:parameterValueGroup {
                foreach ($value in $allowed) { Write-Element command:parameterValue $value @{ required = 'false' } }
            }
        }
        if ($parameter.ParameterType -ne [switch]) {
            Write-Element command:parameterValue $typeName @{ required = 'true' }
        }
        Write-Element dev:type { Write-Element maml:name $typeName }
        Write-Element dev:defaultValue (Get-DefaultValue $Command $parameter)
    }
}

function Write-Syntax($Command, $Page) {
    foreach ($set in $Command.ParameterSets) {
        Write-Element command:syntaxItem {
            Write-Element maml:name $Command.Name
            $own = @($set.Parameters | Where-Object Name -NotIn $CommonParameters)
            $positional = @($own | Where-Object Position -GE 0 | Sort-Object Position)
            foreach ($use in $positional + $own.Where({ $_.Position -lt 0 })) {
                Write-Parameter $Command $Page @($use) $use.IsMandatory
            }
        }
    }
}

function Write-ParameterList($Command, $Page) {
    $uses = $Command.ParameterSets.Parameters | Where-Object Name -NotIn $CommonParameters
    foreach ($group in $uses | Group-Object Name | Sort-Object Name) {
        Write-Parameter $Command $Page $group.Group ($group.Group.IsMandatory -notcontains $false)
    }
}

function Write-TypeList([string] $Element, $Types) {
    foreach ($type in $Types.GetEnumerator()) {
        Write-Element $Element {
            Write-Element dev:type { Write-Element maml:name $type.Key }
            Write-Text $type.Value
        }
    }
}

function Write-ExampleList($Examples) {
    $number = 0
    foreach ($example in $Examples.GetEnumerator()) {
        $number++
        $code = [regex]::Match($example.Value, '(?ms)^```\w*\n(.*?)\n```')
        Write-Element command:example {
            Write-Element maml:title "--- Example ${number}: $(ConvertFrom-InlineMarkdown $example.Key) ---"
            Write-Element dev:code $code.Groups[1].Value
            Write-Text $example.Value.Remove($code.Index, $code.Length) dev:remarks
        }
    }
}

function Write-CommandHelp($Command, $Page) {
    Write-Element command:command {
        Write-Element command:details {
            Write-Element command:name $Command.Name
            Write-Element command:verb $Command.Verb
            Write-Element command:noun $Command.Noun
            Write-Text $Page.Synopsis
        }
        Write-Text $Page.Description
        Write-Element command:syntax { Write-Syntax $Command $Page }
        Write-Element command:parameters { Write-ParameterList $Command $Page }
        Write-Element command:inputTypes { Write-TypeList command:inputType $Page.Inputs }
        Write-Element command:returnValues { Write-TypeList command:returnValue $Page.Outputs }
        if ($Page.Notes) {
            Write-Element maml:alertSet { Write-Text $Page.Notes maml:alert }
        }
        Write-Element command:examples { Write-ExampleList $Page.Examples }
        Write-Element command:relatedLinks {
            foreach ($link in $Page.Links) {
                Write-Element maml:navigationLink { Write-Element maml:linkText (ConvertFrom-InlineMarkdown $link) }
            }
        }
    }
}

function Write-Maml([string] $Path, $Commands, [string] $PageFolder) {
    $Writer = [Xml.XmlWriter]::Create($Path, [Xml.XmlWriterSettings] @{ Indent = $true })
    try {
        $Writer.WriteStartElement('helpItems', 'http://msh')
        $Writer.WriteAttributeString('schema', 'maml')
        foreach ($prefix in $Namespaces.Keys | Sort-Object) {
            $Writer.WriteAttributeString('xmlns', $prefix, $null, $Namespaces[$prefix])
        }
        foreach ($command in $Commands) {
            $pagePath = Join-Path $PageFolder "$($command.Name).md"
            if (Test-Path -LiteralPath $pagePath) {
                Write-CommandHelp $command (Read-HelpPage $pagePath)
            }
            else {
                Write-Warning "$($command.Name) has no help: write $pagePath."
            }
        }
        $Writer.WriteEndElement()
    }
    finally {
        $Writer.Dispose()
    }
}
