"""A run pauses the cycle collector for its batches only, however it ends."""

import gc

import pytest
from qgis.core import QgsProcessingContext

from krovak_toolbox.core.errors import Cancelled, KrovakError
from krovak_toolbox.processing.running import parameters
from krovak_toolbox.processing.running.algorithm import About, Algorithm, Group
from qgis_support import Log, point_layer


@pytest.mark.parametrize("ending", [None, Cancelled(), KrovakError("refused"), ValueError("a bug")])
def test_the_collector_is_on_again_after_a_loop_left_halfway(ending):
    states, held = [], []

    class LeftHalfway(Algorithm):
        def about(self):
            return About("halfway", Group.POINTS, "Halfway", "", "")

        def definitions(self):
            return [parameters.source("INPUT", "Input", "", parameters.POINTS)]

        def compute(self, run):
            held.append(run.inputs.layer("INPUT").batches())
            states.append(gc.isenabled())
            next(held[0])
            states.append(gc.isenabled())
            if ending:
                raise ending

    given = {"INPUT": point_layer([(-745000, -1045000)])}
    LeftHalfway().create().run(given, QgsProcessingContext(), Log())
    assert [*states, gc.isenabled()] == [True, False, True]
