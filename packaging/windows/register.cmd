@echo off
rem Makes Reprise's files and links open in the reprise.exe beside this script, for this user only.
setlocal
set "program=%~dp0reprise.exe"
rem Expanded late, the path may hold any sign.
setlocal EnableDelayedExpansion
set "classes=HKCU\Software\Classes"
set "failed="
if not exist "!program!" (
  echo Unpack the whole zip first, and then run this from its folder.
  goto failure
)

call :type v2x "Music command file"
call :type v2t "Music timeline"
call :type tim "Audio Timeliner timeline"
call :type v2b "Music bookmarks"
call :type v2p "Music playlist"
call :type v2a "Score annotations"
call :class reprise "URL:Reprise link"
reg add "%classes%\reprise" /v "URL Protocol" /d "" /f >nul
if errorlevel 1 set failed=1

if defined failed goto failure
echo Files and links now open in Reprise. If you move this folder, run this again.
pause
exit /b 0

:failure
echo Reprise was not registered.
pause
exit /b 1

:type
reg add "%classes%\.%1" /ve /d "Reprise.%1" /f >nul
if errorlevel 1 set failed=1
call :class Reprise.%1 %2
exit /b

rem After "--" nothing in a link can pass for a flag.
:class
reg add "%classes%\%1" /ve /d %2 /f >nul
if errorlevel 1 set failed=1
reg add "%classes%\%1\DefaultIcon" /ve /d "!program!,0" /f >nul
if errorlevel 1 set failed=1
reg add "%classes%\%1\shell\open\command" /ve /d "\"!program!\" -- \"%%1\"" /f >nul
if errorlevel 1 set failed=1
exit /b
