"""Switching Qt's own texts and numbers along with the program's."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator

from ibexgui.presentation.language import LANGUAGES, closest_language, set_language

_TRANSLATOR = "qt_texts"


def preferred_language(preferences: QSettings) -> str:
    chosen = str(preferences.value("language", ""))
    return chosen if chosen in LANGUAGES else closest_language(QLocale.system().uiLanguages())


def use_language(app: QCoreApplication, code: str) -> None:
    set_language(code)
    QLocale.setDefault(QLocale(code))
    translator = app.findChild(QTranslator, _TRANSLATOR)
    if translator is None:
        translator = QTranslator(app)
        translator.setObjectName(_TRANSLATOR)
    app.removeTranslator(translator)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if code != "en" and translator.load(f"qtbase_{code}", folder):
        app.installTranslator(translator)
