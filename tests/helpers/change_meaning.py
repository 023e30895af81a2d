"""What a change file means: parcels and points by number, and lines by their points."""

from collections import Counter, defaultdict

from krovak_toolbox.core.formats.cadastre.vfk.rows import change_from

CANCELLED, NEW = "1", "3"


def read(path):
    return change_from(path.read_bytes(), path.name)


def number(parcel):
    plot = "st. " if parcel["DRUH_CISLOVANI_PAR"] == "1" else ""
    subdivision = parcel["PODDELENI_CISLA_PAR"]
    return plot + parcel["KMENOVE_CISLO_PAR"] + (f"/{subdivision}" if subdivision else "")


def point_name(row):
    return f"{row['CISLO_ZPMZ']}-{row['CISLO_BODU']}"


def lines(rows, block, context=NEW, suffix="", name=point_name):
    """The code and the points of each line, in the file's direction."""
    points = {row["ID"]: name(row) for row in rows.rows("SOBR")}
    links = defaultdict(list)
    for link in sorted(rows.rows(f"SBP{suffix}"), key=lambda r: r.whole("PORADOVE_CISLO_BODU")):
        links[link[f"{block}_ID"]].append(points.get(link["BP_ID"]))
    chosen = (r for r in rows.rows(block + suffix) if context in (None, r["PRIZNAK_KONTEXTU"]))
    return [(r.whole("TYPPPD_KOD"), tuple(links[r["ID"]])) for r in chosen if r["ID"] in links]


def either_way(found):
    return Counter((code, frozenset(points)) for code, points in found)


def meaning(change):
    """All that two files of one change must share. Optional land marks are left out."""
    parcels = {row["ID"]: number(row) for row in change.rows("PAR")}
    state = ("STAV_DAT", "PRIZNAK_KONTEXTU")
    facts = ("KATUZE_KOD", "MAPLIS_KOD", "ZPURVY_KOD", "DRUPOZ_KOD", "ZPVYPA_KOD", "VYMERA_PARCELY")
    of_point = ("STAV_DAT", "KATUZE_KOD", "KODCHB_KOD", "KATUZE_KOD_MER", "CISLO_ZPMZ_MER")
    kept = {row["ID"] for row in change.rows("PAR") if row["PRIZNAK_KONTEXTU"] == CANCELLED}

    def of(block, key, *columns):
        rows = (row for row in change.rows(block) if row["OPAR_TYPE"] != "ZDP")
        return Counter((key(row), *(row[column] for column in columns)) for row in rows)

    def parcel(row):
        return parcels[row["PAR_ID"]]

    return {
        "PAR": of(
            "PAR", lambda row: (number(row), row["ID"] in kept and row["ID"]), *state, *facts
        ),
        "BDP": of("BDP", parcel, *state, "BPEJ_KOD", "VYMERA"),
        "RZO": of("RZO", parcel, *state, "ZPOCHR_KOD"),
        "OP": of("OP", parcel, *state, "TYPPPD_KOD", "OPAR_TYPE", "TEXT"),
        "ZPMZ": of("ZPMZ", lambda row: row["KATUZE_KOD"], "CISLO_ZPMZ", "STAV_ZPMZ", "TYPSOS_KOD"),
        **{b: of(b, lambda row: (point_name(row), row.place), *of_point) for b in ("SOBR", "SPOL")},
        **{
            (block, context): either_way(lines(change, block, context))
            for block in ("HP", "OB", "DPM", "ZVB")
            for context in (CANCELLED, NEW)
        },
        "cancelled rows": {
            (block, *(pair for pair in row.values().items() if "ZANIKU" not in pair[0]))
            for block in ("HP", "SBP", "BDP")
            for row in change.rows(block)
            if row["PRIZNAK_KONTEXTU"] == CANCELLED
        },
    }
