"""Builds dist/krovak_toolbox-<version>.zip, with the official grids if it can get them."""

from __future__ import annotations

import configparser
import http.client
import os
import runpy
import urllib.request
import zipfile
from pathlib import Path
from typing import Any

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


def build(path: Path, grids: dict[str, bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    files = sorted({file for pattern in SHIPPED for file in ROOT.glob(pattern)})
    contents = {file.relative_to(ROOT).as_posix(): file.read_bytes() for file in files}
    contents.update({f"grids/{name}": content for name, content in grids.items()})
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
    grids = gather_grids(
        [*([Path(named)] if named else []), ROOT.parent / "shared" / "grids", KEPT]
    )
    KEPT.mkdir(parents=True, exist_ok=True)
    for name, content in grids.items():
        (KEPT / name).write_bytes(content)
    build(zip_path(), grids)
    print(f"Built {zip_path().relative_to(ROOT)} with {len(grids)} of the 5 official grids.")


if __name__ == "__main__":
    main()
