import gzip
from math import pi, radians

import numpy as np
import pytest

from krovak_toolbox.core.adjustment.network import CC, MM, MOST_MEASURES, Role
from krovak_toolbox.core.adjustment.parts import adjust_parts
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.gkf.reader import content_of, is_gkf, read_gkf
from krovak_toolbox.core.formats.gkf.writer import write_gkf
from support import DATA

EVERYTHING = """
<obs from=" A&amp;&quot;&lt; " from_dh="1.5">
  <distance to="B" val="4000"/>
  <direction to="B" val="-0-30-00" />
  <direction to="C" val="100" stdev="7"/>
  <z-angle to="B" val="301" to_dh="2" stdev="9"/>
  <s-distance from="B" to="C" val="250" from_dh="1"/>
</obs>
<obs from="B">
  <angle bs="C" fs="D" val="10-00-00"/> <distance to="C" val="9"/> <direction to="C" val="1"/>
  <azimuth to="D" val="5"/>
  <cov-mat dim="4" band="1">4 3 9 1 16 0 25</cov-mat>
</obs>
<height-differences><dh from="B" to="C" val="-1,5" dist="4"/></height-differences>
<vectors>
  <vec from="B" to="C" dx="1" dy="2" dz="3"/> <vec from="B" to="C" dx="4" dy="5" dz="6"/>
  <cov-mat dim="6" band="2">4 1 1 4 1 0 4 0 0 9 0 0 9 2 9</cov-mat>
</vectors>
<coordinates>
  <point id="D" x="7" y="8" adj="xy"/> <point id="B" z="9"/>
  <cov-mat dim="3" band="0">1 4 9</cov-mat>
</coordinates>
<point id="B" x="1" y="2" adj="XYz"/> <point id="C" z="3" adj="xyz" fix="Z"/>
"""


def wrapped(body, parameters='sigma-apr="2"'):
    return f"""<gama-local><network axes-xy="en" angles="right-handed">
<points-observations direction-stdev="10" distance-stdev="3 2 0.5">{body}</points-observations>
<parameters {parameters}/></network></gama-local>"""


def read(text, warn=pytest.fail):
    return read_gkf(text.encode(), "a.gkf", lambda finding: warn(finding.text))


def test_units_defaults_and_statuses():
    network = read(wrapped(EVERYTHING))
    measures, second = network.measures, radians(1 / 3600)
    sigmas = [
        7 * MM,
        10 * second,
        7 * CC,
        9 * CC,
        4 * MM,
        2 * second,
        3 * MM,
        4 * CC,
        5 * CC,
        4 * MM,
    ]
    assert [one.sigma for one in measures[:10]] == pytest.approx(sigmas)
    assert [measures[at].value for at in (1, 3, 9)] == pytest.approx([-pi / 360, 0.495 * pi, -1.5])
    assert (measures[0].station, measures[0].lines) == ('A&"<', (4,))
    assert [one.lift for one in measures[:5]] == [0, 0, 0, 0.5, -1]
    assert [one.members for one in network.correlations] == [[5, 6, 7], [10, 11, 12], [14, 15]]
    assert network.correlations[0].matrix[0] == pytest.approx([1, 0.5, 0])
    assert {name: (p.z, p.position, p.height) for name, p in network.points.items()} == {
        "B": (9, Role.DATUM, Role.ADJUSTED),
        "C": (3, Role.ADJUSTED, Role.FIXED),
        "D": (None, Role.ADJUSTED, Role.ABSENT),
    }
    assert (network.frame.turn, network.frame.north) == (1, -pi / 2)


def test_what_is_written_reads_back():
    first = read(wrapped(EVERYTHING))
    second = read(write_gkf(first))
    assert (second.points, second.frame, second.sigma0) == (first.points, first.frame, 2)
    assert len(second.measures) == len(first.measures) == 19
    for old, new in zip(first.measures, second.measures):
        assert (new.kind, new.points) == (old.kind, old.points)
        assert (new.value, new.sigma, new.lift) == pytest.approx((old.value, old.sigma, old.lift))
    circles = [second.measures[at].circle for at in (1, 2, 7)]
    assert circles[0] == circles[1] != circles[2]
    assert [one.members for one in second.correlations] == [c.members for c in first.correlations]
    for old, new in zip(first.correlations, second.correlations):
        np.testing.assert_allclose(new.matrix, old.matrix)


def test_a_reduced_book_of_version_1_still_opens():
    text = (DATA / "network-1.gkf").read_text(encoding="utf-8")
    outcome = adjust_parts(read(text))
    assert [part.freedom for part in outcome.parts.values()] == [45, 27]
    point = outcome.points["13"]
    assert (point.y, point.x, point.z) == pytest.approx(
        (742301.4892, 1041915.6079, 229.0989), abs=1e-4
    )
    with pytest.raises(KrovakError, match="newer release"):
        read(text.replace("version 1", "version 2"))


PAIR = '<obs from="A"><distance to="B" val="1"/><distance to="C" val="1"/>\n{}</obs>'


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<obs from="A"><distnce/></obs>', "line 2: “distnce” cannot stand in “obs”"),
        ('<obs from="A"><distance to="B"/></obs>', "“distance” lacks “val”"),
        ('<obs><direction from="A" to="B" val="1"/></obs>', "“obs” lacks “from”"),
        ('<obs from="A"><distance to="A" val="1"/></obs>', "A sights itself"),
        ('<obs from="A"><distance to="B" val="nan"/></obs>', "“val” cannot be “nan”"),
        ('<obs from="A"><distance to="B" val="1" stdev="0"/></obs>', "a number over 0"),
        ('<obs from="A"><direction to="B" val="1-61-00"/></obs>', "cannot be “1-61-00”"),
        ('<obs from="A"><azimuth to="B" val="1"/></obs>', "no standard deviation.*azimuth-stdev"),
        ('<point id="A" x="1"/>', "lacks “y”"),
        ('<point id="A" adj="x"/>', "“adj” cannot be “x”"),
        (PAIR.format('<cov-mat dim="3" band="0">1 1 1</cov-mat>'), "“dim” cannot be “3”"),
        (PAIR.format('<cov-mat dim="2" band="1">1 1</cov-mat>'), "needs 3 numbers, and has 2"),
        (
            PAIR.format('<cov-mat dim="2" band="1">1 2 1</cov-mat>'),
            "line 3.* A, B, C is not positive",
        ),
        (PAIR.format('<cov-mat dim="2" band="0">1 -1</cov-mat>'), "at A, C is not positive"),
        (PAIR.format('<cov-mat/><distance to="D" val="1"/>'), "must be the last"),
    ],
)
def test_a_fault_is_named_with_its_line(body, message):
    with pytest.raises(KrovakError, match=f"^a.gkf, (?=line).*{message}"):
        read(wrapped(body))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<!DOCTYPE a [<!ENTITY e "1">]>' + wrapped("&e;"), "entities"),
        ("<LandXML/>", "not one network"),
        (wrapped("", 'conf-pr="95"'), "“conf-pr” cannot be"),
        (wrapped("<dh " * 2 * MOST_MEASURES), "over the limit"),
    ],
    ids=range(4),
)
def test_other_files_are_refused(text, message):
    with pytest.raises(KrovakError, match=message):
        read(text)


def test_what_is_not_used_is_told():
    warnings = []
    body = '<point id="A" z="1" fixed="z"/><point id="A" z="2"/>'
    assert read(wrapped(body, 'latitude="50"'), warnings.append).points["A"].z == 2
    assert len(warnings) == 3
    assert all(map(str.__contains__, warnings, ("latitude", "given again", "“fixed” is unknown")))


def test_a_packed_file_is_unpacked(tmp_path):
    path, content = tmp_path / "a.gz", wrapped("").encode()
    path.write_bytes(gzip.compress(content))
    assert is_gkf(path) and content_of(path) == content
    path.write_bytes(gzip.compress(content)[:40])
    with pytest.raises(KrovakError, match="cannot be unpacked"):
        content_of(path)
