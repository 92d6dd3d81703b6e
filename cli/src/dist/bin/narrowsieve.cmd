@echo off
rem Runs narrowsieve from an unpacked archive. JAVA_HOME picks the JDK, and JAVA_OPTS adds flags for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\jvm.options" -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0..\lib\narrowsieve.jar" %*
exit /b %ERRORLEVEL%
