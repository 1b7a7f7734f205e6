<#
.SYNOPSIS
Runs the powershell blocks of Markdown pages as a reader would, and gives the count of blocks and the faults of each.

.DESCRIPTION
A page gets a session and a folder of its own, with a copy of examples/. In a cmdlet's page, each block does.
#>
param([string] $RepositoryRoot, [string[]] $Page)

function Invoke-Block($Block, [runspace] $Session) {
    $shell = [powershell]::Create()
    $shell.Runspace = $Session
    $Session.SessionStateProxy.SetVariable('LASTEXITCODE', 0)
    $run = $shell.AddScript($Block.Code).AddCommand('Out-String').BeginInvoke()
    if (-not $run.AsyncWaitHandle.WaitOne([timespan]::FromMinutes(5))) {
        throw "This example does not end: $($Block.Code)"
    }
    $faults = @(
        try { $null = $shell.EndInvoke($run) } catch { $_.Exception.InnerException.Message }
        $shell.Streams.Error
        $exitCode = $Session.SessionStateProxy.GetVariable('LASTEXITCODE')
        if ($exitCode) { "The exit code was $exitCode." }
    )
    $faults | ForEach-Object { "line $($Block.Line): $_" }
    $shell.Dispose()
}

function Invoke-Session([object[]] $Blocks) {
    $folder = (New-Item -ItemType Directory -Name ([guid]::NewGuid())).FullName
    Copy-Item -LiteralPath (Join-Path $RepositoryRoot 'examples') -Destination $folder -Recurse
    $session = [runspacefactory]::CreateRunspace()
    $session.Open()
    $null = $session.SessionStateProxy.Path.SetLocation([WildcardPattern]::Escape($folder))
    $Blocks | ForEach-Object { Invoke-Block $_ $session }
    $session.Dispose()
}

foreach ($name in $Page) {
    $text = [IO.File]::ReadAllText((Join-Path $RepositoryRoot $name))
    $blocks = @([regex]::Matches($text, '(?msi)^ *```(?:powershell|pwsh|ps1)\s*?\n(.*?)^ *```') | ForEach-Object {
            @{ Code = $_.Groups[1].Value; Line = $text.Substring(0, $_.Index).Split("`n").Count }
        })
    $faults = if ($name -like 'docs/cmdlets/*') { $blocks | ForEach-Object { Invoke-Session $_ } }
    elseif ($blocks) { Invoke-Session $blocks }
    [pscustomobject] @{ Page = $name; BlockCount = $blocks.Count; Faults = $faults -join "`n" }
}
