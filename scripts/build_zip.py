"""Builds dist/krovak_toolbox-<version>.zip, with the grids and sheet names that it can get."""

from __future__ import annotations

import configparser
import http.client
import importlib.util
import os
import runpy
import urllib.request
import zipfile
from pathlib import Path
from typing import Any

import host

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = "krovak_toolbox"
SHIPPED = (
    "metadata.txt",
    "__init__.py",
    "plugin.py",
    "LICENSE",
    "README.md",
    "CONTRIBUTING.md",
    ".secrets.baseline",
    "core/**/*.py",
    "core/dtm/*.json",
    "processing/**/*.py",
    "ui/**/*.py",
    "ui/icons/*.svg",
    "i18n/*.qm",
    "docs/**/*.*",
    "examples/*.*",
)
KEPT = ROOT / "build" / "grids"  # for the next build, and for the tests
CATALOGUE = runpy.run_path(str(ROOT / "core" / "geodesy" / "grid_files.py"))


def zip_path() -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return ROOT / "dist" / f"{PACKAGE}-{metadata['general']['version']}.zip"


def gather_grids(folders: list[Path]) -> dict[str, bytes]:
    found, online = {}, True
    for grid in CATALOGUE["GRID_FILES"]:
        local = [folder / grid.name for folder in folders if grid.is_at(folder / grid.name)]
        content = local[0].read_bytes() if local else _download(grid) if online else None
        if content is None:
            online = False
            print(f"Not bundled: {grid.name}. Users get it with krovak:installgrids.")
        else:
            found[grid.name] = content
    return found


def _download(grid: Any) -> bytes | None:
    url = CATALOGUE["download_url"](grid)
    try:
        with urllib.request.urlopen(url, timeout=20) as reply:
            content = reply.read(grid.size + 1)
    except (OSError, http.client.HTTPException) as error:
        print(f"Could not download {url}: {error}")
        return None
    if not grid.matches(content):
        print(f"{url} has the wrong checksum.")
        return None
    return content


def gather_names() -> dict[str, bytes]:
    """The files of the plugin's folder `names`. The check of the sheets needs numpy."""
    if not importlib.util.find_spec("numpy"):
        print("Not bundled: the SM sheet names, for want of numpy. Users can download them.")
        return {}
    host.import_package()
    from krovak_toolbox.core.errors import KrovakError
    from krovak_toolbox.core.sheets import sm_blocks, sm_index, sm_services

    def fetch(url: str) -> bytes:
        try:
            with urllib.request.urlopen(url, timeout=20) as reply:
                return bytes(reply.read(sm_services.LARGEST_REPLY))
        except (OSError, http.client.HTTPException) as error:
            raise KrovakError(str(error)) from None

    indexes = {}
    for country, service in sm_services.SERVICES.items():
        try:
            indexes[country] = sm_services.download(service, fetch)
        except KrovakError as error:
            print(f"Not bundled: the SM sheet names of {country}, from {service.url}: {error}")
    if not indexes:
        return {}
    sources = [sm_services.SERVICES[country].url for country in indexes]
    return {
        sm_blocks.FILE_NAME: sm_blocks.encoded(sm_index.joined(indexes)),
        "CREDITS.txt": "\n".join([sm_services.CREDIT, *sources, ""]).encode(),
    }


def build(path: Path, grids: dict[str, bytes], names: dict[str, bytes] | None = None) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    files = sorted({file for pattern in SHIPPED for file in ROOT.glob(pattern)})
    contents = {file.relative_to(ROOT).as_posix(): file.read_bytes() for file in files}
    contents.update({f"grids/{name}": content for name, content in grids.items()})
    contents.update({f"names/{name}": content for name, content in (names or {}).items()})
    if grids:
        licence = "https://creativecommons.org/licenses/by/4.0/"
        contents["grids/CREDITS.txt"] = f"{CATALOGUE['CREDIT']}\nUnchanged. {licence}\n".encode()
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in contents.items():
            entry = zipfile.ZipInfo(f"{PACKAGE}/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def main() -> None:
    named = os.environ.get("KROVAK_GRIDS")
    grids = gather_grids([*([Path(named)] if named else []), host.FALLBACK_GRIDS, KEPT])
    KEPT.mkdir(parents=True, exist_ok=True)
    for name, content in grids.items():
        (KEPT / name).write_bytes(content)
    names = gather_names()
    build(zip_path(), grids, names)
    print(
        f"Built {zip_path().relative_to(ROOT)} with {len(grids)} of the 5 official grids, and "
        f"{'with' if names else 'without'} downloaded sheet names."
    )


if __name__ == "__main__":
    main()
