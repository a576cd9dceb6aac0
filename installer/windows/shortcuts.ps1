# Gives the kit's ELP a Start menu entry and the .elp file type, for this user.
param([Parameter(Mandatory)] [string] $Target)
$ErrorActionPreference = 'Stop'
$program = Join-Path $Target 'Scripts\elp-desktop.exe'
$icon = Join-Path $Target 'elp.ico'

$link = (New-Object -ComObject WScript.Shell).CreateShortcut((Join-Path ([Environment]::GetFolderPath('Programs')) 'ELP.lnk'))
$link.TargetPath = $program
$link.IconLocation = $icon
$link.WorkingDirectory = [Environment]::GetFolderPath('MyDocuments')
$link.Save()

$classes = 'HKEY_CURRENT_USER\Software\Classes'
[Microsoft.Win32.Registry]::SetValue("$classes\.elp", '', 'ELP.Scenario')
[Microsoft.Win32.Registry]::SetValue("$classes\ELP.Scenario", '', 'ELP scenario')
[Microsoft.Win32.Registry]::SetValue("$classes\ELP.Scenario\DefaultIcon", '', $icon)
[Microsoft.Win32.Registry]::SetValue("$classes\ELP.Scenario\shell\open\command", '', "`"$program`" `"%1`"")
