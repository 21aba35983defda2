@echo off
rem Runs Pondplan from any directory. In a checkout, it first builds the jar when that is missing or older than its sources.
setlocal
set "PONDPLAN_HOME=%~dp0"
set "PONDPLAN_JAR=%PONDPLAN_HOME%pondplan.jar"
set "RESULT=1"

rem Java's arguments lose the letters outside the code page, and the environment keeps them.
set PONDPLAN_ARGUMENTS=%*

rem With no command, as after a double click, it opens the page, and waits after a failure.
set "PAGE="
if "%~1"=="" set "PAGE=serve"

rem The first Java that is there and new enough: the archive's own, that of JAVA_HOME, or one on the PATH.
rem Java knows the option that is tried here from version 17 on.
set "NEW_ENOUGH=--enable-native-access=ALL-UNNAMED -version"
set "JAVA="
call :try "%PONDPLAN_HOME%runtime\bin"
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME call :try "%JAVA_HOME%\bin"
if defined JAVA goto found
set "JAVA_HOME="
set "FOLDERS=%PATH:"=%"
for %%d in ("%FOLDERS:;=" "%") do call :try %%d
if defined JAVA set "PATH=%JAVA:\java.exe=%;%PATH%"
if defined JAVA goto found
echo Pondplan needs Java 17 or later, and found none. Get it free from https://adoptium.net. 1>&2
goto end

:found
if not exist "%PONDPLAN_HOME%pom.xml" goto prepare
set "PONDPLAN_JAR=%PONDPLAN_HOME%target\launcher\pondplan.jar"
if not exist "%PONDPLAN_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PONDPLAN_HOME; $built = (Get-Item -LiteralPath $env:PONDPLAN_JAR).LastWriteTime; $sources = @(Get-Item pom.xml) + (Get-ChildItem src\main, price-tables, templates -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto prepare

:build
echo Building Pondplan... 1>&2
pushd "%PONDPLAN_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip -Dassembly.skipAssembly -Dbuild.folder=target/launcher package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" goto end
del /f "%PONDPLAN_JAR%.jsa" 2>nul

:prepare
"%JAVA%" --dry-run -jar "%PONDPLAN_JAR%" >nul 2>&1
if "%ERRORLEVEL%"=="0" goto share
echo Java cannot open pondplan.jar. Unpack the whole archive, into a folder whose path has only Latin letters, such as C:\Pondplan. 1>&2
goto end

:share
rem Class-data sharing: as it ends, the first plan leaves its classes ready parsed. Java ignores a file that no longer fits.
set "SHARING=-XX:SharedArchiveFile=%PONDPLAN_JAR%.jsa"
if exist "%PONDPLAN_JAR%.jsa" goto run
if defined PONDPLAN_JAVA_OPTS goto noShare
if not "%~1"=="plan" goto noShare
"%JAVA%" -Xshare:on -version >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto noShare
(type nul >"%PONDPLAN_JAR%.jsa") 2>nul
if not exist "%PONDPLAN_JAR%.jsa" goto noShare
set "SHARING=-XX:ArchiveClassesAtExit=%PONDPLAN_JAR%.jsa"
goto run
:noShare
set "SHARING=-Xshare:auto"

:run
set "OPTIONS=-XX:+UseSerialGC -Xms64m -Xmn32m -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions"
set "TUNING="
if "%~1"=="assess" set "TUNING=-XX:FreqInlineSize=35"
for %%c in (plan schedule) do if "%~1"=="%%c" set "TUNING=-XX:TieredStopAtLevel=1"
rem Pondplan writes UTF-8, which the console must be told.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %OPTIONS% %TUNING% "%SHARING%" %PONDPLAN_JAVA_OPTS% -jar "%PONDPLAN_JAR%" %PAGE% %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
rem A plan that failed has not loaded the classes that matter.
if not "%RESULT%"=="0" if "%SHARING:~0,11%"=="-XX:Archive" del /f "%PONDPLAN_JAR%.jsa" 2>nul

:end
if defined PAGE if not "%RESULT%"=="0" pause
exit /b %RESULT%

:try
if defined JAVA goto :eof
if not exist "%~1\java.exe" goto :eof
"%~1\java.exe" %NEW_ENOUGH% >nul 2>&1
if "%ERRORLEVEL%"=="0" set "JAVA=%~1\java.exe"
goto :eof
