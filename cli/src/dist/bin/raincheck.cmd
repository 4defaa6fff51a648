@echo off
rem Starts Raincheck from the jars in ..\lib. RAINCHECK_JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if "%JAVA%"=="java" where java >nul 2>nul || (
  echo raincheck: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)
rem Raincheck prints UTF-8.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xss8m %RAINCHECK_JAVA_OPTS% -cp "%~dp0..\lib\raincheck.jar;%~dp0..\lib\bimserver\*;%~dp0..\lib\ifcopenshell\*" org.raincheck.cli.Main %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %RESULT%
