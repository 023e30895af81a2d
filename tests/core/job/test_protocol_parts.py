"""What a job's protocol takes of its stored steps."""

import pytest

import translations
from krovak_toolbox.core.documents import Document, Figure, Heading, Table
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.job.protocol_parts import MEASURES, ProtocolParts, as_ranges, in_one_line
from krovak_toolbox.core.plane.places import Point


def test_steps_are_read_as_they_are_written():
    assert as_ranges({5, 1, 3, 4}) == "1, 3-5"
    assert ProtocolParts(steps="1, 3 - 5").chosen_steps(6) == {1, 3, 4, 5}


@pytest.mark.parametrize("typed", ["0", "7", "3-2", "a", "1-99999999999"])
def test_a_step_that_is_not_there_is_refused(typed):
    with pytest.raises(KrovakError, match="steps are 1 to 6"):
        ProtocolParts(steps=typed).chosen_steps(6)


def test_a_list_goes_only_if_it_repeats_or_is_an_imports():
    document, sketch = Document(""), Figure("<svg/>", "")
    document.points("Station 1", [Point("2", 1.0, 2.0)])
    document.points("New points", [Point("2", 1.0, 2.0)])
    assert ProtocolParts().of_step([*document.blocks, sketch]) == [*document.blocks[:2], sketch]
    assert ProtocolParts().of_step(document.blocks[2:]) == document.blocks[2:]
    assert ProtocolParts().of_step(document.blocks[2:], is_import=True) == []


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_sections_are_known_by_their_headings_in_each_language(language):
    catalogue, table = translations.read_catalogue(language), Table(["a"], [["1"]], [False], [])
    for title in ("Measured values", "Measurements", "Run {number}: {ends}", "Given points"):
        blocks = [Heading(catalogue[title].format(number=1, ends="A")), table]
        assert ProtocolParts([MEASURES]).of_step(blocks, is_import=True) == []


def test_an_edit_in_one_line():
    document = Document("")
    document.table(("Former number", "New number"), [(1, 11), (2, 12)])
    document.table(("Point", "H (m)"), [(3, "200.000")])
    assert in_one_line(document.blocks) == "1 → 11; 2 → 12; Point: 3, H (m): 200.000"
