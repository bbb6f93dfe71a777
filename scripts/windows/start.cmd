@echo off
rem Opens the page. Every path is whole, as a network share cannot be the current folder.
setlocal DisableDelayedExpansion
title workbook-engine
if not exist "%~dp0python\python.exe" goto packed
echo 起動しています。画面が開くまでお待ちください。 Starting... 1>&2
"%~dp0python\python.exe" -B -m workbook_engine app %*
if %errorlevel% equ 0 exit /b 0
echo 起動できなかったか、途中で止まりました。「手引き.html」の「困ったときは」をご覧ください。
echo The program could not start, or has stopped. The cause may be shown above.
pause
exit /b 1

:packed
echo 同じ場所に python フォルダーがないため、起動できません。
echo zip ファイルを右クリックして「すべて展開」を選び、展開先の「起動.cmd」を開いてください。
echo デスクトップに置くときは、このファイルを移さずにショートカットを作ってください。
echo Right-click the zip, choose Extract All, and open this file in the extracted folder.
pause
exit /b 1
