@echo off
rem The launcher of the archives on Windows. The standalone one has a Java of its own, in runtime.
setlocal DisableDelayedExpansion
set "jar=%~dp0..\lib\elm-fix.jar"
set "java=%~dp0..\runtime\bin\java.exe"
set "flags=-XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:InitialRAMPercentage=5 -XX:MaxRAMPercentage=60 -Xlog:disable -XX:C1MaxInlineSize=12 -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
set "use_cache="
if exist "%java%" goto bundled

set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
set "java="
for %%F in (java.exe) do set "java=%%~$PATH:F"
if defined java goto run
echo elm-fix: Java was not found. Install Java 17 or later from https://adoptium.net, or set JAVA_HOME. 1>&2
exit /b 2

:bundled
rem The jar's size tells releases apart. Java ignores a cache that was made for another jar.
set "caches=%LOCALAPPDATA%\elm-fix\startup"
if defined XDG_CACHE_HOME set "caches=%XDG_CACHE_HOME%\elm-fix\startup"
for %%F in ("%jar%") do set "folder=%caches%\windows-%%~zF"
set "cache=%folder%\java.aot"
set "draft=%folder%\draft-%RANDOM%"
if exist "%folder%" goto trained
mkdir "%folder%" 2>nul
if not exist "%folder%" goto run
"%java%" %flags% "-XX:AOTCacheOutput=%draft%" -cp "%jar%" dev.elmfix.cli.Training <nul >nul 2>&1
if not errorlevel 1 move /y "%draft%" "%cache%" >nul 2>&1

:trained
if exist "%cache%" set use_cache="-XX:AOTCache=%cache%"

:run
"%java%" %flags% %use_cache% %ELM_FIX_JAVA_OPTS% -cp "%jar%" dev.elmfix.cli.Main %*
exit /b %ERRORLEVEL%
