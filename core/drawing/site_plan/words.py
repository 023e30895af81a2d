"""What a sheet says. It speaks the language of the job's rules, whatever that of QGIS is."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..geometry import PaperBox

# The details of the papers that a title block shows.
SHEET_DETAILS = (
    *("firm", "address", "surveyor", "verifier", "verifier_number", "formula"),
    *("municipality", "cadastral_area", "verified_on", "verification_number"),
)
# In Czech and in Slovak.
_WORDS = {
    "plan": ("Polohopisný a výškopisný plán", "Polohopisný a výškopisný plán"),
    "flat plan": ("Polohopisný plán", "Polohopisný plán"),
    "sketch": ("Měřický náčrt", "Meračský náčrt"),
    "legend": ("Legenda", "Legenda"),
    "diagram": ("Klad listů", "Klad listov"),
    "firm": ("Zhotovitel", "Zhotoviteľ"),
    "job": ("Zakázka", "Zákazka"),
    "job_number": ("Číslo zakázky", "Číslo zákazky"),
    "cadastral_area": ("Katastrální území", "Katastrálne územie"),
    "municipality": ("Obec", "Obec"),
    "drawing": ("Výkres", "Výkres"),
    "scale": ("Měřítko", "Mierka"),
    "measured_by": ("Zaměřil", "Zameral"),
    "drawn_by": ("Vyhotovil", "Vyhotovil"),
    "date": ("Datum", "Dátum"),
    "system": ("Souřadnicový systém", "Súradnicový systém"),
    "height_system": ("Výškový systém", "Výškový systém"),
    "last_point": ("Poslední číslo bodu", "Posledné číslo bodu"),
    "sheet": ("List", "List"),
    "local": ("místní", "miestny"),
    "verifier": ("Ověřil", "Autorizačne overil"),
    "verification_number": ("Číslo ověření", "Číslo overenia"),
    "verified_on": ("Dne", "Dňa"),
    "formula": (
        "Náležitostmi a přesností odpovídá právním předpisům.",
        "Náležitosťami a presnosťou zodpovedá predpisom.",
    ),
    "control": ("Daný bod", "Daný bod"),
    "auxiliary": ("Pomocný bod", "Pomocný bod"),
    "detail": ("Podrobný bod", "Podrobný bod"),
    "twice": ("Bod zaměřený dvakrát", "Bod zameraný dvakrát"),
    "side": ("Strana měřické sítě", "Strana meračskej siete"),
    "ray": ("Orientace, rajón", "Orientácia, rajón"),
    "contours": ("Vrstevnice", "Vrstevnice"),
    "index contours": ("Zdůrazněné vrstevnice", "Zdôraznené vrstevnice"),
    "triangles": ("Trojúhelníky", "Trojuholníky"),
    "points": ("Body", "Body"),
    "flat points": ("Body bez výšky", "Body bez výšky"),
    "numbers": ("Čísla bodů", "Čísla bodov"),
    "heights": ("Výšky", "Výšky"),
    "hidden heights": ("Výšky netištěné", "Výšky netlačené"),
    "codes": ("Kódy", "Kódy"),
    "labels": ("popis", "popis"),
}
# Each row's height, and the widths of its cells. All are shares of the block.
_ROWS: tuple[tuple[float, dict[str, float]], ...] = (
    (11, {"firm": 3, "job_number": 1}),
    (10, {"job": 1}),
    (8, {"cadastral_area": 1, "municipality": 1}),
    (9, {"drawing": 3, "scale": 1}),
    (8, {"measured_by": 1.5, "drawn_by": 1.5, "date": 1}),
    (8, {"system": 1.5, "height_system": 1.5, "sheet": 1}),
    (4, {"formula": 1}),
    (10, {"verifier": 2, "verification_number": 1, "verified_on": 1}),
)
_STRESSED = ("job", "drawing", "scale")


def sheet_words(is_czech: bool) -> dict[str, str]:
    """Return every fixed word of a sheet and of a DXF by its key, in Czech or else in Slovak."""
    return {key: czech if is_czech else slovak for key, (czech, slovak) in _WORDS.items()}


class TitleCell(NamedTuple):
    """A cell of the title block, with a small `caption` over its `value`. Either may be empty."""

    key: str
    box: PaperBox
    caption: str
    value: str
    is_stressed: bool


@dataclass(frozen=True)
class TitleBlock:
    """The `values` of a title block by the keys of its cells, under captions from `words`."""

    words: dict[str, str]
    values: dict[str, str]

    def cells(self, box: PaperBox) -> list[TitleCell]:
        """Fill a box with the cells. A sketch names its last point in place of the heights."""
        cells, top = [], box.low
        for share, row in _ROWS:
            corner, height = top, box.size.imag * share / sum(share for share, _ in _ROWS)
            for name, part in row.items():
                is_replaced = name == "height_system" and "last_point" in self.values
                key = "last_point" if is_replaced else name
                size = complex(box.size.real * part / sum(row.values()), height)
                caption, value = self.words[key], self.values.get(key, "")
                if key == "formula":
                    caption, value = value or caption, ""
                own = PaperBox(corner, corner + size)
                cells.append(TitleCell(key, own, caption, value, key in _STRESSED))
                corner += size.real
            top += 1j * height
        return cells
