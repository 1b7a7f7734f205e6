# Makes PSSessions on this machine alone. Dot-source it after Setup.ps1 and Processes.ps1.

# A session in a new PowerShell process, over the transport that Start-Job uses.
function New-ProcessSession {
    [CmdletBinding()]
    param()

    $runspace = [runspacefactory]::CreateOutOfProcessRunspace(
        [Management.Automation.Runspaces.TypeTable]::LoadDefaultTypeFiles())
    $runspace.Open()
    [Management.Automation.Runspaces.PSSession]::Create($runspace, 'Process', $PSCmdlet)
}

# Starts an SSH server on a free loopback port, with new keys, that lets in only this user. Gives its Process and the
# Connection parameters for New-PSSession, or skips the running test.
function Start-SshServer([string] $Folder) {
    if ($PSEdition -eq 'Desktop' -or $IsWindows) { Skip-Test 'the SSH server of Windows runs only as a service' }
    $sshd = Get-RequiredProgram sshd, /usr/sbin/sshd
    $keygen = Get-RequiredProgram ssh-keygen
    $null = Get-RequiredProgram ssh

    # As root, sshd needs this empty folder, which its service would make.
    if ($IsLinux -and [Environment]::UserName -eq 'root') { $null = [IO.Directory]::CreateDirectory('/run/sshd') }

    foreach ($key in "$Folder/host", "$Folder/user") {
        $null = Invoke-Process $keygen ('-q', '-t', 'ed25519', '-N', '', '-f', $key)
    }

    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    $port = $listener.LocalEndpoint.Port
    $listener.Stop()
    Set-Content -LiteralPath $Folder/known_hosts "[127.0.0.1]:$port $(Get-Content -LiteralPath $Folder/host.pub)"
    Set-Content -LiteralPath $Folder/sshd_config @(
        "ListenAddress 127.0.0.1:$port"
        "HostKey $Folder/host"
        "AuthorizedKeysFile $Folder/user.pub"
        "AllowUsers $([Environment]::UserName)"
        'AuthenticationMethods publickey'
        'DisableForwarding yes'
        'PidFile none'
        # The folder of temporary files is open to all, which sshd would refuse.
        'StrictModes no'
        if ($env:DOTNET_ROOT) { "SetEnv DOTNET_ROOT=$env:DOTNET_ROOT" }
        "Subsystem powershell $PowerShellPath -SSHServerMode -NoLogo -NoProfile"
    )

    $log = (New-Item $Folder/sshd.log).FullName
    $process = Start-Process $sshd ('-D', '-f', "$Folder/sshd_config", '-E', $log) -PassThru
    $clock = [Diagnostics.Stopwatch]::StartNew()
    while ([IO.File]::ReadAllText($log) -notmatch 'Server listening') {
        if ($process.WaitForExit(50) -or $clock.Elapsed.TotalSeconds -gt 60) {
            $process.Kill()
            Skip-Test "sshd did not start: $([IO.File]::ReadAllText($log))"
        }
    }

    @{
        Process    = $process
        Connection = @{
            HostName    = '127.0.0.1'
            Port        = $port
            UserName    = [Environment]::UserName
            KeyFilePath = "$Folder/user"
            Options     = @{
                BatchMode          = 'yes'
                ControlPath        = 'none'
                IdentitiesOnly     = 'yes'
                IdentityAgent      = 'none'
                ProxyCommand       = 'none'
                UserKnownHostsFile = "$Folder/known_hosts"
            }
        }
    }
}
