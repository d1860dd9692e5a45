@echo off
rem Starts scomber on Windows. docs\install.md has the settings.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "VERSION="
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do set "VERSION=%%~v"
if not defined VERSION goto missing
for /f "delims=.-+" %%v in ("%VERSION%") do if %%v LSS 17 goto old

set "BRIEF="
for %%c in (fit eval check init import simulate refpoints) do if "%~1"=="%%c" set "BRIEF=-XX:TieredStopAtLevel=1 -Dscomber.brief=true"
for %%a in (%*) do if /i "%%~a"=="vector" set "BRIEF="

"%JAVA%" -XX:+UseSerialGC -XX:+DisplayVMOutputToStderr -Xlog:disable %BRIEF% "-Dscomber.launcher=%~f0" %SCOMBER_JAVA_OPTS% -jar "%~dp0..\lib\scomber.jar" %*
exit /b %ERRORLEVEL%

:missing
echo error: scomber needs java, and no working one was found.>&2
goto advise

:old
echo error: this Java is version %VERSION%, which is too old.>&2

:advise
echo   Install Java 17 or newer from https://adoptium.net, or set JAVA_HOME to one.>&2
exit /b 1
