"""The five official grid files. The ZIP builder reads this too, so it needs no other module."""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

CREDIT = "CC BY 4.0: cz_cuzk_* © ČÚZK, sk_gku_* © GKÚ Bratislava"


@dataclass(frozen=True)
class GridFile:
    """An official grid as it is published. `size` is in bytes.

    Its nodes are longitudes and latitudes if it is `geographic`, and else S-JTSK metres.
    """

    title: str
    name: str
    size: int
    sha256: str
    geographic: bool = True

    def matches(self, content: bytes) -> bool:
        """Tell whether these bytes have the published checksum."""
        return hashlib.sha256(content).hexdigest() == self.sha256

    def is_at(self, path: Path) -> bool:
        """Tell whether the file at `path` is this grid. One that cannot be read is not."""
        try:
            return path.stat().st_size == self.size and self.matches(path.read_bytes())
        except OSError:
            return False


SLOVAK_SHIFT = GridFile(
    "JTSK03 - JTSK",
    "sk_gku_JTSK03_to_JTSK.tif",
    183132,
    "e51fea1de2103b80cb843a01b168e4613f9ec0165d4aecbb93c389db6946078e",
)
CZECH_SHIFT = GridFile(
    "S-JTSK/05 - S-JTSK",
    "cz_cuzk_table_-y-x_3_v1710.tif",
    198710,
    "9f7b519e8928ec9663b916c07708d956821d09a0e25b61c742e31995d183148c",
    geographic=False,
)
CR_2005 = GridFile(
    "CR-2005",
    "cz_cuzk_CR-2005.tif",
    106664,
    "2fba4e5bcd3e48f737b3655d5a7c196de1c56e199967f7e12311710646d4f0a1",
)
DVRM05 = GridFile(
    "DVRM05",
    "sk_gku_Slovakia_ETRS89h_to_Baltic1957.tif",
    489881,
    "d280e6f7f6c84714d4c060519cf2213a43c0f9064f2cd3de23265a2671c7e865",
)
DMQSK2014_E = GridFile(
    "DMQSK2014-E",
    "sk_gku_Slovakia_ETRS89h_to_EVRF2007.tif",
    600067,
    "5aaa74996dbf0aab2d2eed82679541e735817f7cb5163500b4e350bde7ecc3e5",
)
GRID_FILES = (SLOVAK_SHIFT, CZECH_SHIFT, CR_2005, DVRM05, DMQSK2014_E)


def download_url(grid: GridFile) -> str:
    """Return a grid's address on PROJ's server, or on the mirror that KROVAK_GRIDS_URL names."""
    base = os.environ.get("KROVAK_GRIDS_URL") or "https://cdn.proj.org"
    return f"{base.rstrip('/')}/{grid.name}"
