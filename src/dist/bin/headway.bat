@echo off
rem Starts Headway. Needs Java 17 or later. JAVA_OPTS adds options for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\headway.jar" %*
exit /b %ERRORLEVEL%
