@echo off
rem Starts the workbench: raincheck-gui [MODEL...] [--settings FILE]. RAINCHECK_JAVA_OPTS adds options for Java.
rem It has no blocks in parentheses, which a folder's name can break and which Wine reads otherwise than Windows.
setlocal DisableDelayedExpansion

rem The archive's own runtime, or else that of JAVA_HOME, or else the one on the PATH.
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java"

pushd "%~dp0plugins"
for %%l in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%%l"
popd
set "LAUNCHER=%~dp0plugins\%LAUNCHER%"

rem Java 17 is the first that knows this option, and later ones warn of SWT without it.
set "NATIVE=--enable-native-access=ALL-UNNAMED"
set "OPTIONS=%NATIVE% -Xss8m -XX:MaxRAMPercentage=50"
rem On one or two cores, the optimising compiler takes from the window more time than it gives back.
if "%NUMBER_OF_PROCESSORS%"=="1" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"
if "%NUMBER_OF_PROCESSORS%"=="2" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"
"%JAVA%.exe" %OPTIONS% %RAINCHECK_JAVA_OPTS% --dry-run -jar "%LAUNCHER%" >nul 2>nul <nul
if not "%ERRORLEVEL%"=="0" goto cannot_start

start "" "%JAVA%w.exe" %OPTIONS% %RAINCHECK_JAVA_OPTS% -jar "%LAUNCHER%" -nosplash %*
exit /b 0

:cannot_start
"%JAVA%.exe" %NATIVE% -version >nul 2>nul
if not "%ERRORLEVEL%"=="0" goto no_java_17
echo raincheck: "%JAVA%.exe" cannot start the workbench. Check RAINCHECK_JAVA_OPTS. It says: 1>&2
"%JAVA%.exe" %OPTIONS% %RAINCHECK_JAVA_OPTS% --dry-run -jar "%LAUNCHER%" 1>&2
goto refuse

:no_java_17
echo raincheck: the workbench needs Java 17 or later. Install it, or set JAVA_HOME. Asking "%JAVA%.exe" for its version gives: 1>&2
"%JAVA%.exe" -version 1>&2

:refuse
rem After a double click, the window would close before it is read.
pause
exit /b 2
