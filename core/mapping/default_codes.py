"""The code tables that hold until the user has one. No national list of codes exists."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from . import codes
from .codes import LINE, POINT, CodeRow, CodeTable
from .legend import COLOURS

CZECH, SLOVAK = "cs", "sk"

# The Czech, the Slovak and further codes; the symbol; the Czech and the Slovak layer; the colour,
# the terrain and the label.
_POINTS = """
bod|bod|PBPP|1.01|BODOVE_POLE|BODOVE_POLE|black|no|
meznik|medznik|MEZ|1.05|HRANICE|HRANICE|black|ground|
strom|strom|STR tree|3.13|ZELEN|ZELEN|green|ground|remark
sloup stozar|stlp stoziar|SL pole|6.01|SLOUPY|STLPY|black|ground|
prihradovy_stozar|priehradovy_stoziar|mast|6.02|SLOUPY|STLPY|black|ground|
hydrant|hydrant|HN|6.12|VODOVOD|VODOVOD|black|no|
hydrant_podzemni|hydrant_podzemny|HP|6.13|VODOVOD|VODOVOD|black|no|
soupatko soupe|posuvac supatko|SOU valve|6.14|ARMATURY|ARMATURY|black|no|
sachta|sachta|SA manhole|6.20|KANALIZACE|KANALIZACIA|black|no|height
vpust|vpust|VP drain|6.30|KANALIZACE|KANALIZACIA|black|no|height
lampa|lampa|LA lamp|6.56|OSVETLENI|OSVETLENIE|black|ground|
studna|studna|STU well|8.11|VODOVOD|VODOVOD|black|no|
zahrada|zahrada|ZAH|3.04|ZELEN|ZELEN|green|no|
trava|trava|TR|3.06|ZELEN|ZELEN|green|ground|
les|les||3.08|ZELEN|ZELEN|green|ground|
teren|teren|TER|9.12|VYSKY|VYSKY|brown|ground|height
"""
_LINES = """
budova roh_budovy|budova|BUD|4.02|BUDOVY|BUDOVY|black|edge|
hranice|hranica|HR|2.19|HRANICE|HRANICE|black|ground|
skryta|skryta|SKR|2.20|HRANICE|HRANICE|black|ground|
plot|plot|PL|2.13|PLOTY|PLOTY|black|ground|
plot_dreveny|plot_dreveny|PLD|2.11|PLOTY|PLOTY|black|ground|
zivy_plot|zivy_plot|ZP|2.15|ZELEN|ZELEN|green|ground|
zed|mur||2.17|PLOTY|PLOTY|black|ground|
silnice|cesta|SIL|2.19r|KOMUNIKACE|KOMUNIKACIE|black|edge|height
chodnik|chodnik|CH|2.19k|KOMUNIKACE|KOMUNIKACIE|black|edge|height
obrubnik|obrubnik|OB|2.19k|KOMUNIKACE|KOMUNIKACIE|black|edge|height
operna_zed|oporny_mur|OZ|4.22|ZDI|MURY|black|edge|height
hrana|hrana|HRA|4.21|SVAHY|SVAHY|brown|edge|height
pata|pata|PA|4.21f|SVAHY|SVAHY|brown|edge|height
schody|schody|SCH|4.07|SCHODY|SCHODY|black|no|
vrata|brana|VR|4.23|PLOTY|PLOTY|black|no|
zabradli|zabradlie|ZAB|5.29|PLOTY|PLOTY|black|no|
vedeni|vedenie|VED|6.05|VEDENI|VEDENIE|black|no|
"""
# The types of the Czech technical map, where a code leaves no doubt of them.
_DTM = {
    "zahrada": "209",
    "trava": "215 TypUdrzovaneZelene=2",
    "les": "211",
    "teren": "219",
    "budova": "299",
    "plot": "162",
    "plot_dreveny": "162 DruhPlotu=1",
    "zivy_plot": "162 DruhPlotu=5",
    "zed": "168 TypZdi=1",
    "silnice": "304 TypDopravniStavbyNeboPlochy=1",
    "chodnik": "304 TypDopravniStavbyNeboPlochy=2",
    "operna_zed": "168 TypZdi=2",
    "hrana": "217 TypTerenniHrany=1",
    "pata": "217 TypTerenniHrany=2",
    "schody": "301",
    "vrata": "165",
    "zabradli": "199",
}
MARKS = tuple(
    CodeRow(tuple(marks.split()), action)
    for action, marks in {
        codes.BEGIN: "Z B BEG ST",
        codes.END: "K E END",
        codes.CLOSE: "U CLO CLS",
        codes.ARC: "O",
        codes.CURVE: "PC BCV",
        codes.STRAIGHT: "PT ECV",
        codes.CIRCLE: "KR CIR",
        codes.RECTANGLE: "R RECT",
        codes.JOIN: "N JPN",
        codes.PARALLEL: "H",
    }.items()
)


@cache
def default_table(language: str = CZECH) -> CodeTable:
    """Return the `SLOVAK` table, or else the Czech one. Each knows the other's words too."""
    features = [
        _row(line, kind, language == SLOVAK)
        for kind, lines in ((POINT, _POINTS), (LINE, _LINES))
        for line in lines.strip().splitlines()
    ]
    blank = dict.fromkeys(features[0].extra, "")
    return CodeTable([*features, *(replace(mark, extra=blank) for mark in MARKS)])


def _row(line: str, kind: str, is_slovak: bool) -> CodeRow:
    czech, slovak, further, symbol, *layers, colour, terrain, label = line.split("|")
    words = f"{slovak} {further} {czech}" if is_slovak else f"{czech} {further} {slovak}"
    unique = tuple(dict.fromkeys(words.split()))
    extra = {} if is_slovak else {codes.DTM_COLUMN: _DTM.get(unique[0], "")}
    return CodeRow(unique, kind, symbol, layers[is_slovak], COLOURS[colour], terrain, label, extra)
