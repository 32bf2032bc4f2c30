@echo off
rem Runs opa4j from this checkout, and builds it first if its sources have changed. See docs/cli.md.
setlocal DisableDelayedExpansion

set "opa4j_java=java"
if defined JAVA_HOME set "opa4j_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%~dp0tools\cli\target\launcher\compiled" goto launch

call :check_java
if errorlevel 1 exit /b 2
"%opa4j_java%" -XX:TieredStopAtLevel=1 "%~dp0tools\cli\src\main\java\io\github\opa4j\cli\launcher\Bootstrap.java" "%~dp0."
if errorlevel 1 exit /b 2

:launch
"%opa4j_java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -cp "%~dp0tools\cli\target\launcher\classes" io.github.opa4j.cli.launcher.Launcher run checkout "%~dp0." %*
set "opa4j_status=%ERRORLEVEL%"
if "%opa4j_status%"=="0" exit /b 0
call :check_java
if errorlevel 1 exit /b 2
exit /b %opa4j_status%

:check_java
rem Java has known the first flag since version 17.
"%opa4j_java%" --enable-native-access=ALL-UNNAMED --describe-module jdk.compiler >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 0
echo opa: No JDK 17 or newer was found. Install one, and point JAVA_HOME at it or put it on the PATH.>&2
exit /b 2
