@echo off
rem The command line. With no arguments, as on a double click, it opens a prompt that knows the command.
setlocal DisableDelayedExpansion
if not exist "%~dp0python\python.exe" goto packed
if "%~1"=="" goto shell
"%~dp0python\python.exe" -B -m workbook_engine %*
exit /b %errorlevel%

:shell
set "PATH=%~dp0;%PATH%"
pushd "%~dp0"
"%~dp0python\python.exe" -B -m workbook_engine --help
"%ComSpec%" /k
popd
exit /b 0

:packed
echo 同じ場所に python フォルダーがありません。zip ファイルを右クリックして「すべて展開」を選んでください。
echo Right-click the zip, choose Extract All, and open this file in the extracted folder.
pause
exit /b 1
