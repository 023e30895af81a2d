from datetime import datetime

import pytest

from dtm_samples import CHANGES, DTM, SCHEMAS, meaning, schema_faults
from kinds_of_files import zipped
from krovak_toolbox.core.dtm.catalogue import catalogue_for
from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.jvf.reader import read_jvf
from krovak_toolbox.core.formats.jvf.schemas import read_catalogue
from krovak_toolbox.core.formats.jvf.writer import change_text
from support import needs_reference


@needs_reference
@pytest.mark.parametrize("version", SCHEMAS)
def test_real_changes_are_written_again_validly(tmp_path, version):
    for name in CHANGES:
        change = read_jvf(DTM / name)
        change.version = version
        text = change_text(change, catalogue_for(version), datetime(2026, 5, 4))
        (tmp_path / name).write_text(text, encoding="utf-8")
        again = read_jvf(tmp_path / name)
        assert meaning(r.as_new() for r in again.records) == meaning(
            r.as_new() for r in change.records
        )
        if version == "1.4.3":
            assert meaning(again.records) == meaning(change.records)
            assert meaning(again.outlines) == meaning(change.outlines)
    assert schema_faults(version, tmp_path, *(tmp_path / name for name in CHANGES)) == ""


@needs_reference
@pytest.mark.parametrize("version", SCHEMAS)
def test_the_catalogue_is_what_its_schemas_give(version):
    assert read_catalogue(DTM / SCHEMAS[version]) == catalogue_for(version)


def test_the_catalogue_has_the_types_of_the_format():
    types = catalogue_for("1.4.3").types
    assert (len(types), sum(kind.section == "ZPS" for kind in types.values())) == (357, 176)
    assert catalogue_for("1.5.0.2").attribute("DruhPlotu").values["2"] == "drátěný"


def test_a_zip_without_schemas_is_refused(tmp_path):
    with pytest.raises(KrovakError, match="holds no schemas of JVF DTM"):
        read_catalogue(zipped(tmp_path / "a.zip", a_xsd="<schema/>"))
