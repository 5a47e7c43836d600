@echo off
rem Starts Tenfold on Java 17 or later: that of JAVA_HOME, else the PATH. JAVA_OPTS go to the JVM.
setlocal
set "TENFOLD_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%TENFOLD_HOME%\lib\jvm.options" "-Dtenfold.home=%TENFOLD_HOME%" %JAVA_OPTS% -cp "%TENFOLD_HOME%\lib\*;%TENFOLD_HOME%\lib\javafx\win\*" dev.tenfold.cli.Main %*
exit /b %ERRORLEVEL%
