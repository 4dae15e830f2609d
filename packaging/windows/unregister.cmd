@echo off
rem Undoes register.cmd. Your library and settings stay.
setlocal
set "classes=HKCU\Software\Classes"

for %%e in (v2x v2t tim v2b v2p v2a) do call :type %%e
reg delete "%classes%\reprise" /f >nul 2>&1
echo Files and links no longer open in Reprise. You can now delete this folder.
pause
exit /b 0

rem An extension that another program has taken since is left to it.
:type
reg delete "%classes%\Reprise.%1" /f >nul 2>&1
reg query "%classes%\.%1" /ve 2>nul | findstr /c:"Reprise.%1" >nul
if not errorlevel 1 reg delete "%classes%\.%1" /ve /f >nul
exit /b
