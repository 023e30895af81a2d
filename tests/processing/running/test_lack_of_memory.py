"""A lack of memory ends any algorithm with a plain message, and the old outputs stay."""

import pytest

from krovak_toolbox.processing.layers.input_layer import InputLayer
from krovak_toolbox.processing.outputs.sink import Sink
from krovak_toolbox.processing.outputs.stage import Stage
from mishaps import Output
from qgis_support import refusal, run


@pytest.mark.parametrize("moment", [(InputLayer, "batches"), (Sink, "add"), (Stage, "prepare")])
def test_it_is_told_plainly_and_nothing_is_lost(moment, tmp_path, monkeypatch):
    def exhausted(*_):
        raise MemoryError

    output = Output("gpkg", tmp_path)
    name, parameters = output.call(60)
    run(name, **parameters)
    before = output.state()
    monkeypatch.setattr(*moment, exhausted)
    message = refusal(name, **output.call(70)[1])
    assert "run out of memory" in message
    assert "Traceback" not in message
    assert (output.state(), output.litter()) == (before, [])
