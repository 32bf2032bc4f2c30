@echo off
rem Runs opa4j from its unpacked archive.
setlocal DisableDelayedExpansion

set "opa4j_java=java"
if defined JAVA_HOME set "opa4j_java=%JAVA_HOME:"=%\bin\java.exe"

"%opa4j_java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -cp "%~dp0..\lib\launcher" io.github.opa4j.cli.launcher.Launcher run archive "%~dp0..\lib" %*
set "opa4j_status=%ERRORLEVEL%"
if "%opa4j_status%"=="0" exit /b 0

rem Java has known this flag since version 17.
"%opa4j_java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b %opa4j_status%
echo opa: No Java 17 or newer was found. Install a JDK, and point JAVA_HOME at it or put it on the PATH.>&2
exit /b 2
