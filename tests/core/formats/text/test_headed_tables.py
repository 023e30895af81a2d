"""Every spelling of a headed table means the same to lists, books, rovers and levels."""

from dataclasses import dataclass
from math import pi

import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.fieldbooks import read_book
from krovak_toolbox.core.formats.levels import read_levels
from krovak_toolbox.core.formats.lists.layout import detect
from krovak_toolbox.core.formats.lists.reader import ListReader
from krovak_toolbox.core.formats.lists.trials import Hints
from krovak_toolbox.core.formats.rovers import emlid, reachview
from krovak_toolbox.core.formats.rovers.source import RoverOptions, RoverSource

MARKS = [" ", "\t", ";", ",", "|"]
US_FOOT = 1200 / 3937


def from_list(lines):
    reader = ListReader(detect(lines, Hints(), "file"), Hints(), "file")
    (batch,) = reader.batches([(1, lines, 1.0)])
    if batch.faults:
        raise KrovakError(str(batch.faults))
    warnings = [finding.text for finding in reader.remarks.findings()] + reader.passed_over
    return [list(row[1:5]) for row in batch.rows], warnings


def from_book(lines):
    book = read_book("file", lines)
    rows = [
        [setup.station, seen.horizontal, seen.target_height, setup.instrument_height]
        for setup in book.setups
        for seen in setup.observations
    ]
    return rows, book.warnings + book.skipped


def from_rover(lines, app=emlid):
    source = RoverSource("file", lines, RoverOptions())
    app.read(source)
    file = source.finished()
    if file.left_out:
        raise KrovakError(file.left_out[0])
    rows = [[m.name, *m.grid, m.antenna_height, m.sigma_h] for m in file.measurements]
    return rows, file.warnings


def from_levels(lines):
    book = read_levels("file", lines)
    rows = [
        [setup.back.point, *setup.back.readings, *setup.back.distances, setup.back.known]
        for run in book.runs
        for setup in run.setups
    ]
    return rows, book.warnings


@dataclass
class Subject:
    """A table whose first column is the point's number. Floats are lengths in metres."""

    read: object
    titles: list
    rows: list
    kept: tuple  # the columns that `read` returns
    closing: tuple = ()  # the row that must follow each of the others

    def heading(self, form="{}"):
        is_length = [isinstance(cell, float) for cell in self.rows[0]]
        return [form.format(t) if length else t for t, length in zip(self.titles, is_length)]

    def body(self, index, size=1.0, number=None):
        rows = [[number or self.rows[index][0], *self.rows[index][1:]]]
        rows += [self.closing] if self.closing else []
        return [[f"{c / size:.7f}" if isinstance(c, float) else c for c in row] for row in rows]

    def check(self, mark, *rows, numbers=(None, None), warned=False):
        read, warnings = self.read([r if isinstance(r, str) else mark.join(r) for r in rows])
        assert [row[0] for row in read] == [n or row[0] for n, row in zip(numbers, self.rows)]
        for values, row in zip(read, self.rows):
            assert values[1:] == pytest.approx([row[at] for at in self.kept], abs=1e-4, rel=0)
        assert bool(warnings) == warned, warnings


SUBJECTS = {
    "list": Subject(
        from_list,
        ["Číslo bodu", "Y", "X", "Výška"],
        [["4001", 745816.66, 1058163.76, 339.87], ["4002", 745819.44, 1058166.23, 5.0]],
        (1, 2, 3),
    ),
    "book": Subject(
        from_book,
        ["station", "instrument height", "target", "hz", "horizontal distance", "target height"],
        [["4001", 1.45, "1", "10", 50.25, 1.3], ["4002", 1.55, "2", "20", 60.0, 2.0]],
        (4, 5, 1),
    ),
    "rover": Subject(
        from_rover,
        ["Name", "Easting", "Northing", "Antenna height", "Elevation RMS", "Solution status"],
        [
            ["4001", -745816.66, -1058163.76, 2.134, 0.014, "FIX"],
            ["4002", -745819.44, -1058166.23, 1.8, 0.02, "FIX"],
        ],
        (1, 2, 3, 4),
    ),
    "levels": Subject(
        from_levels,
        ["bod", "vzad", "vpřed", "délka vzad", "výška bodu"],
        [["4001", 1.5, "-", 20.0, 200.5], ["4002", 1.25, "-", 30.0, 201.0]],
        (1, 3, 4),
        ("Z", "-", 1.1, "-", "-"),
    ),
}
SUBJECTS["levels"].heading = lambda form="{}": [
    "bod",
    *map(form.format, SUBJECTS["levels"].titles[1:]),
]
each_subject = pytest.mark.parametrize("subject", SUBJECTS.values(), ids=SUBJECTS)


@each_subject
def test_units_in_titles(subject):
    forms = [
        ("{} (m)", 1),
        ("{}[mm]", 0.001),
        ("{} [ cm ]", 0.01),
        ("{}_km", 1000),
        ("{} (ft)", 0.3048),
        ("{} feet", 0.3048),
        ("{} (US survey feet)", US_FOOT),
        ("{}/ftUS", US_FOOT),
        ("{} v milimetrech", 0.001),
        ("{} (stopy)", 0.3048),
    ]
    for index, (form, size) in enumerate(forms):
        for mark in (" ", MARKS[1 + index % 4]):
            subject.check(
                mark, subject.heading(form), *subject.body(0, size), *subject.body(1, size)
            )


@each_subject
@pytest.mark.parametrize("mark", MARKS)
def test_units_under_the_titles_or_in_cells_of_their_own(subject, mark):
    titles, rows = subject.heading(), [*subject.body(0, 0.001), *subject.body(1, 0.001)]
    has_unit = [title != marked for title, marked in zip(titles, subject.heading("{}!"))]
    for unit, none in (("mm", "-"), ("[mm]", "")):
        subject.check(mark, titles, [unit if has else none for has in has_unit], "-----", *rows)

    def beside(row, unit):
        return [c for cell, has in zip(row, has_unit) for c in ([cell, unit] if has else [cell])]

    subject.check(mark, beside(titles, "(mm)"), *rows)
    if mark != " ":
        subject.check(mark, beside(titles, "(mm)"), *(beside(row, "") for row in rows))
    subject.check(mark, beside(titles, "unit"), *(beside(row, "mm") for row in rows))


@each_subject
@pytest.mark.parametrize("form", ["{} (furlong)", "{} [deg]", "{}_yd", "{} (0.1 mm)", "{} (xyz)"])
def test_a_bad_unit_is_refused(subject, form):
    for mark in (" ", ";"):
        with pytest.raises(KrovakError, match="cannot be read in"):
            subject.check(mark, subject.heading(form), *subject.body(0), *subject.body(1))


@each_subject
@pytest.mark.parametrize("mark", MARKS)
def test_comments_and_rules(subject, mark):
    texts = ["# page two", "#note", "// 2 of 3", "; measured 12.5.2026", "* 5 m off", "% x", "! x"]
    texts += ["-------", "=====", "--- day 2 ---", "Strana 2"]
    remarks = [*texts, *([text, "", "", ""] for text in texts), ["---"] * 3, "|---|:--|"]
    remarks += [] if mark == " " else [['"# a, b; c"', "", ""], ["", "// later", ""]]
    subject.check(
        mark, *texts[:9], subject.heading(), *remarks, *subject.body(0), *remarks, *subject.body(1)
    )


@each_subject
@pytest.mark.parametrize("mark", MARKS)
def test_a_number_that_starts_like_a_comment_is_read_with_a_warning(subject, mark):
    rows = [*subject.body(0, number="#1"), *subject.body(1, number="*2")]
    subject.check(mark, subject.heading(), *rows, numbers=("#1", "*2"), warned=True)
    unused = "# " + mark.join(subject.body(0)[0])
    subject.check(mark, subject.heading(), unused, *subject.body(0), *subject.body(1))


@each_subject
@pytest.mark.parametrize(("mark", "second"), [*zip(MARKS, MARKS), (";", ","), (" ", ";")])
def test_a_repeated_heading_holds_from_there_on(subject, mark, second):
    first = [subject.heading(), *subject.body(0)]
    subject.check(mark, *first, "Zakázka Lhota", "=====", subject.heading(), *subject.body(1))
    joined = [
        second.join(row[::-1]) for row in (subject.heading("{} [cm]"), *subject.body(1, 0.01))
    ]
    subject.check(mark, *first, "\ufeff" + joined[0], *joined[1:])
    in_feet = [subject.heading("{} (ft)"), *subject.body(0, 0.3048)]
    subject.check(mark, *in_feet, subject.heading("{} (m)"), *subject.body(1))


@each_subject
def test_point_numbers(subject):
    spellings = {"0004001": "0004001", "4001.0": "4001", "4001,00": "4001", "247–15": "247-15"}
    spellings |= {"'0015": "0015", "'15": "15", '="0015"': "0015", "4 001": "4001", "1.1": "1.1"}
    for cell, number in spellings.items():
        rows = [*subject.body(0, number=cell), *subject.body(1)]
        subject.check(";", subject.heading(), *rows, numbers=(number, None))


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        *((title, "90.5") for title in ("hz (deg)", "hz[deg]", "Hz [°]", "hz_deg", "Hz°", "HzDeg")),
        *((title, "90.5") for title in ("vodorovný směr ve stupních", "smer (stupne)", "hz [º]")),
        *((title, "100.555556") for title in ("hz (gon)", "hz [g]", "hz grad", "směr (grády)")),
        *((title, "90.3000") for title in ("hz (DMS)", "hz [DDD.MMSS]", "hz (° ' \")")),
        *(("hz (DMS)", cell) for cell in ("90°30'00\"", "90-30-00", "90:30:00")),
    ],
)
def test_the_units_of_angles(title, cell):
    for mark in (" ", ";"):
        rows = (["station", "target", title, "horizontal"], ["4001", "1", cell, "50"])
        book = read_book("file", [mark.join(row) for row in rows])
        (seen,) = book.setups[0].observations
        assert (seen.direction, seen.horizontal) == pytest.approx((90.5 * pi / 180, 50))
        assert book.skipped == []


def test_each_angle_has_its_own_unit_or_that_of_the_others():
    for titles, cells in (("hz (deg);zenith (gon)", "90;100"), ("hz (deg);zenith", "90;90")):
        book = read_book("file", [f"station;target;{titles}", f"1;2;{cells}"])
        (seen,) = book.setups[0].observations
        assert (seen.direction, seen.zenith) == pytest.approx((pi / 2, pi / 2))


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (from_book, "station target hz (m)/1 2 3", "cannot be read in “m”"),
        (from_book, "station target hz_rad/1 2 3", "cannot be read in “rad”"),
        (from_book, "station target hz slope rise/mm/1 2 3 4 5", "not clear"),
        (from_book, "station;target;hz/;;deg/1;2;3/station;target;hz/1;3;4", "not clear"),
        (from_book, "station;target;hz;slope/1;2;3;4/station;target;slope/1;3;4", "lacks a column"),
        (from_book, "station;target;hz;slope;unit/1;2;3;4;yd", "line 2 .*“yd”"),
        (from_book, "station;target;hz/1;2;3O.5/station;target;hz/1;3;4", "not a number"),
        (from_list, "Bod;Y (deg);X (deg)/1;745816.66;1058163.76", "cannot be read in"),
        (from_list, "Bod;lat (gon);lon (gon)/1;50.123456;14.123456", "cannot be read in"),
        (from_list, "Bod;lat (DMS);lon (DMS)/1;50.123456;14.123456", "DD.MMSS"),
        (from_list, "Bod Y X H [mm]/1;745816.66;1058163.76;5000", "not clear"),
        (from_list, "Bod Y X H/mm/1 745816.66 1058163.76 5000", "not clear"),
        (from_list, "Bod;Y;X;H;unit/1;745816.66;1058163.76;5;yd", "cannot be read in “yd”"),
        (from_list, "Y;X;H/745816.6;1058163.7;5/Y;X;H el/745816.6;1058163.7;50", "another system"),
        (
            from_rover,
            "Name,Easting,Northing,Antenna height (ft),Antenna height units/1,2,3,4,m",
            "ft, m",
        ),
    ],
)
def test_what_is_in_doubt_is_refused(read, text, message):
    with pytest.raises(KrovakError, match=message):
        read(text.split("/"))


def test_a_unit_may_stand_right_under_its_title():
    lines = ["Bod  Y          X           H", "                            [mm]"]
    assert from_list([*lines, "1    745816.66  1058163.76  339870"])[0][0][3] == 339.87


def test_a_length_without_the_unit_of_its_twin_is_in_metres_with_a_warning():
    rows, warnings = from_list(["Bod;Y (mm);X;H", "1;745816660;1058163.76;5"])
    assert rows == [["1", 745816.66, 1058163.76, 5]] and "read in metres" in warnings[0]


def test_exports_of_two_apps_are_not_read_as_one():
    lines = ["name,longitude,latitude,elevation,sample count", "1,14.4,50.1,300.0,20"]
    lines += ["Name,Longitude,Latitude,Elevation,Ellipsoidal height", "2,14.4,50.1,255.0,300.0"]
    with pytest.raises(KrovakError, match="another app"):
        from_rover(lines, reachview)


def test_a_lists_heading_may_come_at_the_end_of_a_block():
    lines = ["1 745816.66 1058163.76 5.25"] * 3 + ["H X Y Bod", "cm km km -"]
    reader = ListReader(detect(lines, Hints(), "file"), Hints(), "file")
    blocks = [(1, lines[:4], 0.5), (5, [lines[4], "525 1058.16376 745.81666 1"], 1.0)]
    rows = [row[1:5] for batch in reader.batches(blocks) for row in batch.rows]
    assert rows == [("1", 745816.66, 1058163.76, 5.25)] * 4


@each_subject
def test_a_unit_may_stand_behind_each_value(subject):
    rows = [*subject.body(0, 0.01), *subject.body(1, 0.01)]
    rows = [[f"{cell} cm" if "." in cell else cell for cell in row] for row in rows]
    subject.check(";", subject.heading(), *rows)


def test_millimetres_that_may_be_grouped_get_a_warning():
    for read, lines in (
        (from_levels, ["bod;vzad (mm);vpřed (mm)", "A;1,500;", "B;;1,200"]),
        (from_list, ["Bod;Y;X;H (mm)", "1;745816.66;1058163.76;339,870"]),
    ):
        assert "groups thousands" in read(lines)[1][0]
