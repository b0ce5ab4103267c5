# One folder with two launchers: `ibex-planner` for the window and `ibexgui` for the console.
import re
import sys
from pathlib import Path

ROOT = Path(SPECPATH).parent
sys.path[:0] = [str(ROOT), SPECPATH]

from dev import OLDEST_MACOS
from ibexgui import PROGRAM_NAME, __version__
from ibexgui.presentation.language import LANGUAGES

ICON = {"win32": "icon.ico", "darwin": "icon.icns"}.get(sys.platform)
ICON = ICON and str(ROOT / "build" / ICON)

# Many of the program's modules are imported by name, on first use.
OWN_MODULES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in (ROOT / "ibexgui").rglob("*.py")
    if path.name != "__main__.py"
]
UNUSED_MODULES = """
    _hashlib _sqlite3 _ssl curses readline ssl tkinter
    lxml.isoschematron lxml.objectify
    OpenGL PIL matplotlib pandas pygments pytest setuptools statsmodels
    PySide6.QtDBus PySide6.QtNetwork PySide6.QtQml PySide6.QtQuick
    pyqtgraph.examples pyqtgraph.flowchart pyqtgraph.opengl
    scipy.cluster scipy.integrate scipy.interpolate scipy.io scipy.ndimage scipy.signal scipy.stats
""".split()
UNUSED_FILES = re.compile(
    rf"""
    plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations)/
    | plugins/wayland-graphics-integration-client/
    | plugins/platforms/(lib)?q(eglfs|linuxfb|minimal|vkkhr|vnc|direct2d)
    | plugins/imageformats/(lib)?q(gif|icns|jpeg|pdf|tga|tiff|wbmp|webp)
    | plugins/platformthemes/libqgtk3
    | plugins/platforminputcontexts/.*virtualkeyboard
    | Qt6?(EglFS|EglFs|Network|Pdf|Qml|Quick|VirtualKeyboard)
    | opengl32sw
    | ^(api-ms-win-.*|ucrtbase)\.dll  # Windows 10 uses its own, whatever is shipped.
    | PySide6/(Qt/)?translations/(?!qtbase_({"|".join(LANGUAGES)})\.qm)
    | pyqtgraph/icons/peegee/
    """,
    re.VERBOSE,
)
# The desktop's own fonts, C++ and GLib libraries must be used. These few are often not installed.
BUNDLED_SYSTEM_LIBRARIES = """
    libbz2* libexpat* libffi* liblzma* libxcb-cursor* libxcb-icccm* libxcb-image* libxcb-keysyms*
    libxcb-render-util* libxcb-shape* libxcb-util* libxcb-xkb* libxkbcommon*
""".split()


def used(entries):
    return [entry for entry in entries if not UNUSED_FILES.search(Path(entry[0]).as_posix())]


analysis = Analysis(
    [str(ROOT / "main.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / name), f"ibexgui/{name}") for name in ("resources", "translations")],
    hiddenimports=OWN_MODULES,
    excludes=UNUSED_MODULES,
    # It reaches its templates through `parts/..`, so that folder must exist.
    module_collection_mode={"docx.parts": "pyz+py"},
)
if sys.platform == "linux":
    analysis.exclude_system_libraries(BUNDLED_SYSTEM_LIBRARIES)

archive = PYZ(analysis.pure)
launchers = [
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, upx=False, icon=ICON)
    for name, console in (("ibex-planner", False), ("ibexgui", True))
]
folder = COLLECT(*launchers, used(analysis.binaries), used(analysis.datas), name="ibexgui", upx=False)

if sys.platform == "darwin":
    STUDY = {"CFBundleTypeName": f"{PROGRAM_NAME} study", "CFBundleTypeExtensions": ["ibex"]}
    BUNDLE(
        folder,
        name=f"{PROGRAM_NAME}.app",
        icon=ICON,
        version=__version__,
        bundle_identifier="ibexgui",
        info_plist={
            "CFBundleExecutable": "ibex-planner",
            "CFBundleDocumentTypes": [{**STUDY, "CFBundleTypeRole": "Editor"}],
            "CFBundleLocalizations": list(LANGUAGES),
            "LSBackgroundOnly": False,
            "LSMinimumSystemVersion": OLDEST_MACOS,
            "NSHighResolutionCapable": True,
        },
    )
