@echo off
rem Runs opa4j from its unpacked archive.
setlocal DisableDelayedExpansion

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
if not defined JAVA_HOME where java >nul 2>&1 && goto run
echo opa: Java was not found. Install a JDK 17 or newer, and put it on the PATH or into JAVA_HOME. 1>&2
exit /b 2

:run
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8 %JAVA_OPTS% -cp "%~dp0..\lib\*" io.github.opa4j.cli.Main %*
exit /b %ERRORLEVEL%
