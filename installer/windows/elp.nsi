; The setup program for Windows. It installs for one user, and needs no administrator.
; `python -m installer build` compiles it, and defines VERSION, APPLICATION, ICON and TARGET.

Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "ELP"
OutFile "${TARGET}"
InstallDir "$LOCALAPPDATA\Programs\ELP"

!define CLASSES "Software\Classes"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\ELP"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\elp-desktop.exe"

!include LogicLib.nsh
!include MUI2.nsh
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A running program cannot be opened for writing. Cancel leaves the installation as it was.
!macro WaitUntilClosed program
  ${DoWhile} ${FileExists} "$INSTDIR\${program}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    MessageBox MB_RETRYCANCEL "ELP is open. Save your work, close it, and press Retry." /SD IDCANCEL IDRETRY +2
    Abort
  ${Loop}
!macroend

; Removes only what was installed, never a scenario that was saved beside it.
!macro RemoveProgram
  !insertmacro WaitUntilClosed elp-desktop.exe
  !insertmacro WaitUntilClosed elp.exe
  Delete "$INSTDIR\elp-desktop.exe"
  Delete "$INSTDIR\elp.exe"
  RMDir /r "$INSTDIR\_internal"
  RMDir /r "$INSTDIR\licences"
!macroend

!macro RefreshFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${APPLICATION}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$DOCUMENTS"  ; the folder in which the shortcut starts
  CreateShortcut "$SMPROGRAMS\ELP.lnk" "$INSTDIR\elp-desktop.exe"

  WriteRegStr HKCU "${CLASSES}\.elp" "" "ELP.Scenario"
  WriteRegStr HKCU "${CLASSES}\ELP.Scenario" "" "ELP scenario"
  WriteRegStr HKCU "${CLASSES}\ELP.Scenario\DefaultIcon" "" "$INSTDIR\elp-desktop.exe,0"
  WriteRegStr HKCU "${CLASSES}\ELP.Scenario\shell\open\command" "" '"$INSTDIR\elp-desktop.exe" "%1"'
  !insertmacro RefreshFileTypes

  WriteRegStr HKCU "${UNINSTALL}" "DisplayName" "ELP"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayIcon" "$INSTDIR\elp-desktop.exe,0"
  WriteRegStr HKCU "${UNINSTALL}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL}" "NoRepair" 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\ELP.lnk"
  ReadRegStr $0 HKCU "${CLASSES}\.elp" ""
  ${If} $0 == "ELP.Scenario"
    DeleteRegKey HKCU "${CLASSES}\.elp"
  ${EndIf}
  DeleteRegKey HKCU "${CLASSES}\ELP.Scenario"
  DeleteRegKey HKCU "${UNINSTALL}"
  !insertmacro RefreshFileTypes
SectionEnd
