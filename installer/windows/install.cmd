@echo off
rem Installs ELP for this user from the wheels beside this file. It needs no internet and no administrator.
rem "install.cmd /quiet" does not wait for a key at the end.
setlocal
set "TARGET=%LOCALAPPDATA%\Programs\ELP-kit"
set "CHECK=import sys, sysconfig; sys.exit(not (sys.version.startswith('@PYTHON@.') and sysconfig.get_platform() == 'win-amd64'))"

if not exist "%~dp0wheels\" goto not_unpacked
set "PYTHON=py -@PYTHON@"
%PYTHON% -c "%CHECK%" >nul 2>&1 && goto install
set "PYTHON=python"
%PYTHON% -c "%CHECK%" >nul 2>&1 && goto install
echo This kit needs the 64-bit Python @PYTHON@. Install it, then run this file again.
goto failed

:not_unpacked
echo Unpack the whole zip file first, then run this file from the unpacked folder.
goto failed

:install
echo Installing ELP. This takes a few minutes.
%PYTHON% -m venv --clear "%TARGET%" || goto failed
"%TARGET%\Scripts\python.exe" -m pip install --quiet --disable-pip-version-check --no-index --find-links "%~dp0wheels" elp || goto failed
copy /y "%~dp0visual-cpp.pth" "%TARGET%\Lib\site-packages" >nul || goto failed
copy /y "%~dp0elp.ico" "%TARGET%" >nul || goto failed
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0shortcuts.ps1" "%TARGET%" || goto no_shortcut
echo ELP is installed. You will find it in the Start menu.
goto done

:no_shortcut
echo ELP is installed, but has no entry in the Start menu. Open it with "%TARGET%\Scripts\elp-desktop.exe".

:done
if /i not "%~1"=="/quiet" pause
exit /b 0

:failed
echo ELP was not installed.
if /i not "%~1"=="/quiet" pause
exit /b 1
