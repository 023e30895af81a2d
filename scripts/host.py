"""Starts real QGIS with a scratch profile and this checkout's plugin, for tests and scripts."""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
_SIBLING = ROOT.parent / "shared"  # where the data are looked for when no variable names them
FALLBACK_GRIDS = _SIBLING / "grids"


def import_package() -> None:
    """As `krovak_toolbox`, and off sys.path, where our processing/ would hide QGIS's own."""
    sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
    if "krovak_toolbox" not in sys.modules:
        spec = importlib.util.spec_from_file_location("krovak_toolbox", ROOT / "__init__.py")
        sys.modules["krovak_toolbox"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["krovak_toolbox"])


def reference_folder() -> Path:
    """Return the folder of the reference data, which KROVAK_REFERENCE names.

    A relative path starts at the repository's root. A named folder must exist, or a typing error
    would quietly skip every comparison. Without the variable, the folder may be absent.
    """
    named = os.environ.get("KROVAK_REFERENCE")
    if not named:
        return _SIBLING / "reference"
    folder = ROOT / Path(named).expanduser()
    if not folder.is_dir():
        raise FileNotFoundError(
            f"KROVAK_REFERENCE names {folder}, which is not a folder. Correct it or unset it."
        )
    return folder


def use_fallback_grids() -> None:
    """Set KROVAK_GRIDS to the fallback folder, if it is not set and that folder exists."""
    if FALLBACK_GRIDS.is_dir():
        os.environ.setdefault("KROVAK_GRIDS", str(FALLBACK_GRIDS))


@cache
def start_qgis() -> Any:
    """The profile's path has a space and accents, as users' paths do."""
    import_package()
    profile = tempfile.mkdtemp(prefix="Křovák profil ")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ.setdefault("QGIS_PREFIX_PATH", "/usr")  # else QGIS guesses from Python's own path
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QSettings

    QgsApplication.setOrganizationName("QGIS")
    QgsApplication.setApplicationName("QGIS3")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, profile)
    application = QgsApplication([], True, profile)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    return application


@cache
def start_plugin() -> Any:
    start_qgis()
    plugin = sys.modules["krovak_toolbox"].classFactory(None)
    plugin.initProcessing()
    return plugin


def qgis_process() -> str:
    """Debian 12's wrapper script passes an option that its own program refuses."""
    return shutil.which("qgis_process.bin") or shutil.which("qgis_process") or "qgis_process"


def profile_environment(folder: Path) -> tuple[dict[str, str], Path]:
    """The environment of a clean profile that has the plugin enabled, and its plugins folder."""
    profile = folder / "profiles" / "default"
    plugins = profile / "python" / "plugins"
    plugins.mkdir(parents=True, exist_ok=True)
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(folder)}
    environment.setdefault("QT_QPA_PLATFORM", "offscreen")
    environment["PATH"] = "/usr/bin" + os.pathsep + environment.get("PATH", "")
    return environment, plugins
