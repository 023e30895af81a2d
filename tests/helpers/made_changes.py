"""A made-up export and change files to it, written row by row and without the plugin's writer.

Places are X + iY from ORIGIN. The export, with X to the right:

    y=20  D-----E-----F--G      10 and 11 are fields, and st. 5 with its house is a hole in 11.
          | 10  | 11  |12 )     12 has an arc. The neighbours 13 and 14 are open.
    y=0   A-----B-----C--H
          | 13  | 14
"""

from functools import cache
from itertools import count

from krovak_toolbox.core.cadastre.change_check.checking import check_change
from krovak_toolbox.core.cadastre.change_check.export_index import ExportIndex
from krovak_toolbox.core.cadastre.exchange import Exchange, VfkRow
from krovak_toolbox.core.formats.cadastre.vfk.rows import change_from

ORIGIN, AREA, RECORD = 1_045_000 + 745_000j, 999901, 57
A, B, C, H, D, E, F, G = 0j, 30 + 0j, 70 + 0j, 80 + 0j, 20j, 30 + 20j, 70 + 20j, 80 + 20j
HOUSE = (45 + 5j, 55 + 5j, 55 + 15j, 45 + 15j)
CONTROL, BEND = 5 + 15j, 90 + 10j
STATE = ("STAV_DAT", "DATUM_VZNIKU", "DATUM_ZANIKU", "PRIZNAK_KONTEXTU")


def coordinates(place):
    return {"SOURADNICE_Y": f"{place.imag:.2f}", "SOURADNICE_X": f"{place.real:.2f}"}


class Rows:
    """Rows as dictionaries, which a test may edit before they become a file."""

    origin = ORIGIN

    def __init__(self, header="", blocks=None, first_id=1):
        self.header, self.blocks, self._ids = header, blocks or {}, count(first_id)

    @classmethod
    def of(cls, exchange):
        blocks = {name: [row.values() for row in rows] for name, rows in exchange.blocks.items()}
        return cls('&HCODEPAGE;"UTF-8"', blocks, 7_000_001)

    def __getitem__(self, block):
        return self.blocks.setdefault(block, [])

    def put(self, block, **values):
        self[block].append({name: str(value) for name, value in values.items()})
        return self[block][-1]

    def add(self, block, **values):
        state = dict(zip(STATE, (self.state, "", "", 3)))
        return self.put(
            block, **({} if block == "BDP" else {"ID": next(self._ids)}), **state, **values
        )

    def find(self, block, **values):
        return [r for r in self[block] if all(r.get(k) == str(v) for k, v in values.items())]

    def edit(self, block, where, **values):
        rows = self.find(block, **where)
        assert rows
        for row in rows:
            row.update({name: str(value) for name, value in values.items()})

    def drop(self, block, **where):
        rows = self.find(block, **where)
        assert rows
        self.blocks[block] = [row for row in self[block] if row not in rows]

    state = 1

    def line(self, *places, block="HP", join="3", **values):
        kinds = {"HP": 21900, "OB": 21700, "DPM": 21800, "ZVB": 23700}
        usual = {"HP": {"PAR_ID_1": 0}, "OB": {"OBRBUD_TYPE": "OB"}, "DPM": {"DPM_TYPE": "LDPP"}}
        row = self.add(block, **{"TYPPPD_KOD": kinds[block], **usual.get(block, {}), **values})
        for order, place in enumerate(places, 1):
            link = {"BP_ID": self.point(place), "PORADOVE_CISLO_BODU": order}
            self.add("SBP", **link, **{f"{block}_ID": row["ID"]}, PARAMETRY_SPOJENI=join)
        return row

    def segments(self, *places, **values):
        return [self.line(*pair, **values) for pair in zip(places, places[1:])]

    def label(self, parcel, number, place):
        look = {"VELIKOST": 1.7, "UHEL": 0, "VZTAZNY_BOD": 2, **coordinates(self.origin + place)}
        text, kind = number.removeprefix("st. "), 28 if number.startswith("st.") else 18
        return self.add("OP", TYPPPD_KOD=kind, TEXT=text, PAR_ID=parcel, OPAR_TYPE="PC", **look)

    def parcel(self, number, area, place, kind=2, shares=(), cadastre=AREA, code=2, **values):
        stem, _, subdivision = number.removeprefix("st. ").partition("/")
        id = self.add(
            "PAR",
            KATUZE_KOD=cadastre,
            DRUH_CISLOVANI_PAR=1 if number.startswith("st.") else 2,
            KMENOVE_CISLO_PAR=stem,
            PODDELENI_CISLA_PAR=subdivision,
            ZPURVY_KOD=code,
            DRUPOZ_KOD=kind,
            VYMERA_PARCELY=area,
            **values,
        )["ID"]
        self.label(id, number, place)
        self.shares(id, shares)
        return id

    def shares(self, parcel, shares):
        for code, area in dict(shares).items():
            self.add("BDP", PAR_ID=parcel, BPEJ_KOD=code, VYMERA=area)

    def text(self):
        lines = [self.header]
        for block, rows in self.blocks.items():
            columns = list(dict.fromkeys(name for row in rows for name in row))
            lines.append(";".join([f"&B{block}", *(f"{name} T30" for name in columns)]))
            lines += [";".join([f"&D{block}", *(row.get(c, "") for c in columns)]) for row in rows]
        return "\r\n".join([*lines, "&K", ""])

    def exchange(self):
        return change_from(self.text().encode(), "made.vfk")


class MadeExport(Rows):
    state = 0

    def __init__(self):
        super().__init__('&HVERZE;"6.0"\r\n&HCODEPAGE;"UTF-8"\r\n&HZMENY;0', first_id=5_000_000_001)
        self._points = {}
        self.point(CONTROL, record=0)
        p10 = self.parcel("10", 600, 5 + 10j, shares={"55600": 600}, TEL_ID=1)
        p11 = self.parcel("11", 700, 35 + 10j, shares={"55600": 500, "55700": 200}, TEL_ID=1)
        p12 = self.parcel("12", 357, 75 + 10j, 14, TEL_ID=2)
        plot = self.parcel("st. 5", 100, 50 + 10j, 13, TEL_ID=1)
        self.ids = {"10": p10, "11": p11, "12": p12, "st. 5": plot}
        self.label(13, "13", 15 - 5j)
        sides = [
            (A, B, p10, 13),
            (B, C, p11, 14),
            (C, H, p12, 14),
            (A, D, p10, ""),
            (D, E, p10, ""),
        ]
        sides += [(E, F, p11, ""), (F, G, p12, ""), (B, E, p10, p11), (C, F, p11, p12)]
        sides += [(B, B - 10j, 13, 14), (A, A - 10j, 13, "")]
        sides += [(*pair, p11, plot) for pair in zip(HOUSE, (*HOUSE[1:], HOUSE[0]))]
        for start, end, first, second in sides:
            self.line(start, end, PAR_ID_1=first, PAR_ID_2=second)
        self.line(H, BEND, G, join="16", PAR_ID_1=p12)
        self.segments(*HOUSE, HOUSE[0], block="OB", BUD_ID=77)
        mark = {"TYPPPD_KOD": 404, "BUD_ID": 77, "OBRBUD_TYPE": "ZDB"}
        self.add("OB", **mark, **coordinates(ORIGIN + 53 + 13j))
        self.line(E, 35 + 15j, block="DPM")
        self.put("ZPMZ", KATUZE_KOD=AREA, CISLO_ZPMZ=RECORD, STAV_ZPMZ=1)
        numbers = ((10, 1, 2, RECORD), (10, 2, 2, RECORD), (6, "", 1, RECORD), (10, 3, 2, 58))
        columns = ("KMENOVE_CISLO_PAR", "PODDELENI_CISLA_PAR", "DRUH_CISLOVANI_PAR")
        for values in numbers:
            self.put("RECI", KATUZE_KOD=AREA, **dict(zip((*columns, "REZZPMZ_CISLO_ZPMZ"), values)))
        self.put("DOHICI", KATUZE_KOD=AREA, PARCIS=9, PARPOD=0, PARSKUP=2)
        for kind, codes in {1: (21900, 21700, 21800, 23700), 4: (18, 28), 7: (404, 105)}.items():
            for code in codes:
                self.put("TYPPPD", KOD=code, TYP_PRVKU=kind)
        self.put("TYPPPD", KOD=21930, TYP_PRVKU=1, PLATNOST_DO="30.06.2009 00:00:00")

    def point(self, place, record=1):
        if place not in self._points:
            number = {"KATUZE_KOD": AREA, "CISLO_ZPMZ": record, "CISLO_BODU": len(self._points) + 1}
            row = {"ID": next(self._ids), "STAV_DAT": 0, **number, **coordinates(ORIGIN + place)}
            self._points[place] = self.put("SOBR", **row, KODCHB_KOD=4)["ID"]
        return self._points[place]


@cache
def made_index():
    return ExportIndex(MadeExport().exchange())


class MadeChange(Rows):
    """A change to any indexed export. A place that the export has is its old point."""

    def __init__(self, index=None, origin=ORIGIN, area=AREA, record=RECORD):
        super().__init__('&HPUVOD;"Zkouška"\r\n&HCODEPAGE;"UTF-8"')
        self.index, self.origin = index or made_index(), origin
        self._number, self._points = {"KATUZE_KOD": area, "CISLO_ZPMZ": record}, {}
        self.put("ZPMZ", **self._number, STAV_ZPMZ=2)

    def at(self, place):
        return VfkRow.of(coordinates(self.origin + place)).place

    def new_point(self, place):
        """From now on the place means this point, also where the export has an old one."""
        own = len(self.find("SOBR", STAV_DAT=2)) + 1
        row = {"ID": next(self._ids), "STAV_DAT": 2, **self._number, "CISLO_BODU": own}
        self.put("SPOL", **row, **coordinates(self.at(place)), KODCHB_KOD=3)
        self._points[self.at(place)] = self.put("SOBR", **row, **coordinates(self.at(place)))["ID"]
        return self._points[self.at(place)]

    def point(self, place):
        if self.at(place) in self._points:
            return self._points[self.at(place)]
        old = self.index.points_at.get(self.at(place))
        return self._copy(old) if old else self.new_point(place)

    def _copy(self, point):
        if not self.find("SOBR", ID=point.row["ID"]):
            for block, row in (("SOBR", point.row), ("SPOL", point.surveyed)):
                if row:
                    self.put(block, **{**row.values(), "STAV_DAT": 0})
        return point.row["ID"]

    def cancel(self, block, row):
        self.put(block, **{**row.values(), "STAV_DAT": 0, "PRIZNAK_KONTEXTU": 1})
        for link in self.index.links.get((block, row["ID"]), ()):
            self.cancel("SBP" if link["BP_ID"] else "SBM", link)
        if row["BP_ID"]:
            self._copy(self.index.points[row["BP_ID"]])

    def cut(self, start, end, block="HP"):
        """Cancel the old line between two places."""
        lines = self.index.lines_at[self.index.points_at[self.at(start)]]
        (line,) = (
            o for o in lines if o.block == block and self.at(end) in [p.place for p in o.points]
        )
        self.cancel(block, line.row)

    def split(self, start, place, end, block="HP", **values):
        self.cut(start, end, block)
        self.segments(start, place, end, block=block, **values)

    def id_of(self, number):
        return next(id for id in self.index.by_id["PAR"] if self.index.number_of(id) == number)

    def update(self, number, area, shares=(), **values):
        row = self.index.by_id["PAR"][id := self.id_of(number)]
        self.cancel("PAR", row)
        values |= {"STAV_DAT": 1, "PRIZNAK_KONTEXTU": 3, "VYMERA_PARCELY": area}
        self.put("PAR", **{**row.values(), **values})
        for share in self.index.shares.get(id, ()):
            self.cancel("BDP", share)
        self.shares(id, shares)

    def end(self, number):
        id = self.id_of(number)
        self.cancel("PAR", self.index.by_id["PAR"][id])
        for block, rows in (("BDP", self.index.shares), ("OP", self.index.labels)):
            for row in rows.get(id, ()):
                self.cancel(block, row)

    def verdict(self, path=""):
        return check_change(self.index, self.exchange(), path)


def division(index=None):
    """10 is cut at x = 20, between the open neighbour and the rim of the map."""
    change = MadeChange(index)
    change.split(A, 20 + 0j, B)
    change.split(D, 20 + 20j, E)
    change.line(20 + 0j, 20 + 20j)
    change.update("10", 400, {"55600": 400})
    change.parcel("10/1", 200, 25 + 10j, shares={"55600": 200})
    return change


def saved(change, folder):
    """Write a change and the made export, and return their paths."""
    paths = folder / "change.vfk", folder / "export.vfk"
    for path, rows in zip(paths, (change, MadeExport())):
        path.write_bytes(rows.text().encode())
    return paths


def without(*blocks):
    """The made export's index, if the office had left these blocks out."""
    rows = MadeExport().exchange()
    kept = [
        {k: v for k, v in own.items() if k not in blocks} for own in (rows.columns, rows.blocks)
    ]
    return ExportIndex(Exchange(rows.name, rows.header, *kept))
