@echo off
rem Runs Pondplan from any directory. In a checkout, it first builds the jar when that is missing or older than its sources.
setlocal
set "PONDPLAN_HOME=%~dp0"
set "PONDPLAN_JAR=%PONDPLAN_HOME%pondplan.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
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
if not "%BUILT%"=="0" exit /b 1
del /f "%PONDPLAN_JAR%.jsa" "%PONDPLAN_JAR%.tried" 2>nul

:prepare
rem Class-data sharing: one trial plan leaves its classes ready parsed. Java ignores a file that no longer fits.
set "OPTIONS=-XX:+UseSerialGC -Xms64m -Xmn32m -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:InlineSmallCode=500 -XX:CompileThresholdScaling=4"
if exist "%PONDPLAN_JAR%.tried" goto run
(type nul >"%PONDPLAN_JAR%.tried") 2>nul
if not exist "%PONDPLAN_JAR%.tried" goto run
echo Preparing Pondplan for a quick start, once... 1>&2
"%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%PONDPLAN_JAR%.jsa" -jar "%PONDPLAN_JAR%" plan "%PONDPLAN_HOME%templates\kenya.yaml" --prices kenya --json --out "%PONDPLAN_JAR%.xlsx" >nul 2>&1
del "%PONDPLAN_JAR%.xlsx" 2>nul

:run
if exist "%PONDPLAN_JAR%.jsa" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%PONDPLAN_JAR%.jsa"
rem Pondplan writes UTF-8, which the console must be told.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %OPTIONS% %PONDPLAN_JAVA_OPTS% -jar "%PONDPLAN_JAR%" %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %RESULT%
