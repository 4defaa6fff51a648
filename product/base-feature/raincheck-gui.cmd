@echo off
rem Starts the workbench: raincheck-gui [MODEL...] [--settings FILE]. RAINCHECK_JAVA_OPTS adds options for Java.
setlocal
set "java=%JAVA_HOME%\bin\javaw.exe"
if not exist "%java%" for %%j in (javaw.exe) do set "java=%%~$PATH:j"
if not exist "%java%" (
  echo Raincheck needs Java 17 or later. Install it, or set JAVA_HOME.
  pause
  exit /b 2
)
for %%l in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fl"
start "" "%java%" -Xss8m -XX:MaxRAMPercentage=50 %RAINCHECK_JAVA_OPTS% -jar "%launcher%" -nosplash %*
