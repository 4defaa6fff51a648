@echo off
rem Starts Raincheck from the jars in ..\lib. RAINCHECK_JAVA_OPTS adds options for Java, such as -Xmx4g.
rem It has no blocks in parentheses, which a folder's name can break and which Wine reads otherwise than Windows.
setlocal DisableDelayedExpansion
rem Named once: Wine garbles a line that names twice a folder with a per cent sign, and then exits with 0.
set "INSTALLATION=%~dp0.."
set "JARS=%INSTALLATION%\lib"
set "OPTIONS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=20 -Xss8m"
rem Loops leave the interpreter early. Java's own thresholds suit programs that run for hours.
set "OPTIONS=%OPTIONS% -XX:Tier3BackEdgeThreshold=4000 -XX:Tier3MinInvocationThreshold=16 -XX:Tier3CompileThreshold=1000"
set "OPTIONS=%OPTIONS% -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier0BackedgeNotifyFreqLog=8"

rem The archive's own runtime, or else that of JAVA_HOME, or else the one on the PATH.
set "JAVA=java.exe"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%INSTALLATION%\runtime\bin\java.exe" set "JAVA=%INSTALLATION%\runtime\bin\java.exe"

rem A Java that cannot start exits with 1, which here means that a room fails. So it is tried first.
"%JAVA%" %OPTIONS% %RAINCHECK_JAVA_OPTS% --dry-run -cp "%JARS%\raincheck.jar" org.raincheck.cli.Main >nul 2>nul <nul
if not "%ERRORLEVEL%"=="0" goto cannot_start

rem Raincheck prints UTF-8.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %OPTIONS% %RAINCHECK_JAVA_OPTS% -cp "%JARS%\raincheck.jar;%JARS%\bimserver\*;%JARS%\ifcopenshell\*" org.raincheck.cli.Main %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %RESULT%

:cannot_start
rem Java 17 is the first that knows this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>nul
if not "%ERRORLEVEL%"=="0" goto no_java_17
echo raincheck: "%JAVA%" cannot start Raincheck. Check RAINCHECK_JAVA_OPTS. It says: 1>&2
"%JAVA%" %OPTIONS% %RAINCHECK_JAVA_OPTS% --dry-run -cp "%JARS%\raincheck.jar" org.raincheck.cli.Main 1>&2
exit /b 2

:no_java_17
echo raincheck: Java 17 or later is needed. Install it, or set JAVA_HOME. Asking "%JAVA%" for its version gives: 1>&2
"%JAVA%" -version 1>&2
exit /b 2
