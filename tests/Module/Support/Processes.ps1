# Runs programs and scripts in processes of their own. Dot-source it after Setup.ps1.

# Gives what the program printed. Throws, with all that it printed, if it fails or does not end in time.
function Invoke-Process {
    param(
        [string] $Program,
        [string[]] $ArgumentList,
        [string] $Folder = $TestDrive,
        [hashtable] $Environment = @{},
        [int] $TimeoutSeconds = 600
    )

    $start = [Diagnostics.ProcessStartInfo] @{
        FileName               = $Program
        Arguments              = @($ArgumentList | ForEach-Object { '"{0}"' -f $_ }) -join ' '
        WorkingDirectory       = $Folder
        UseShellExecute        = $false
        RedirectStandardInput  = $true
        RedirectStandardOutput = $true
        RedirectStandardError  = $true
        StandardOutputEncoding = [Text.Encoding]::UTF8
    }
    foreach ($variable in $Environment.GetEnumerator()) {
        if ($null -eq $variable.Value) { $null = $start.Environment.Remove($variable.Key) }
        else { $start.Environment[$variable.Key] = $variable.Value }
    }

    $process = [Diagnostics.Process]::Start($start)
    try {
        $process.StandardInput.Close()
        $output, $errors = $process.StandardOutput.ReadToEndAsync(), $process.StandardError.ReadToEndAsync()
        $hasEnded = $process.WaitForExit($TimeoutSeconds * 1000)
        if (-not $hasEnded) { $process.Kill() }

        # A child of the program may hold the pipes open for ever.
        $null = [Threading.Tasks.Task]::WaitAll(($output, $errors), 30000)
        $printed = ($output, $errors | Where-Object IsCompleted).Result -join ''
        if (-not $hasEnded) { throw "$Program did not end in $TimeoutSeconds seconds.`n$printed" }
        if ($process.ExitCode -ne 0) { throw "$Program ended with exit code $($process.ExitCode).`n$printed" }
        $output.Result
    }
    finally {
        $process.Dispose()
    }
}

# Runs a script in a new PowerShell, where any error ends it, and gives a copy of its output.
# Further arguments go to Invoke-Process.
function Invoke-NewPowerShell([scriptblock] $Script, [object[]] $ScriptArguments = @()) {
    $job = Join-Path $TestDrive ([guid]::NewGuid())
    @{ Script = "$Script"; Arguments = $ScriptArguments } | Export-Clixml -LiteralPath "$job.in"
    Set-Content -LiteralPath "$job.ps1" -Value {
        $ErrorActionPreference = 'Stop'
        $job = Import-Clixml -LiteralPath "$($args[0]).in"
        $arguments = @($job.Arguments)
        & ([scriptblock]::Create($job.Script)) @arguments | Export-Clixml -LiteralPath "$($args[0]).out"
    }
    $null = Invoke-Process $PowerShellPath ('-NoProfile', '-NonInteractive', '-File', "$job.ps1", $job) @args
    Import-Clixml -LiteralPath "$job.out"
}
