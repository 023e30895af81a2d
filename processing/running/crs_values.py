"""Parameter values that bring a CRS, which QGIS builds in whichever thread first reads them."""

from __future__ import annotations

from functools import cache
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
)

from ..crs.thread_safe import is_main_thread, on_lasting_thread

_AS = QgsProcessingParameters
READERS = {
    "source": (_AS.parameterAsSource,),
    "raster": (_AS.parameterAsRasterLayer,),
    "crs": (_AS.parameterAsCrs,),
    # In their own CRS, since QGIS would reproject them by its rough route.
    "extent": (_AS.parameterAsExtent, _AS.parameterAsExtentCrs),
    "point": (_AS.parameterAsPoint, _AS.parameterAsPointCrs),
}


def read(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> list[Any]:
    build_crs_first(definition, value, context)
    return _read(definition, value, context)


def build_crs_first(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext | None
) -> None:
    """For a model or a script that is in a worker thread already when it looks at a value."""

    def read_and_forget() -> None:
        scratch = QgsProcessingContext()
        if context is not None:
            scratch.copyThreadSafeSettings(context)
        _read(definition, value, scratch)

    if not is_main_thread():
        on_lasting_thread(read_and_forget)


@cache
def careful(kind: type) -> type:
    """The same class of parameter, for QGIS's own looks at a value: to check it, and to log it."""

    class Careful(kind):
        def checkValueIsAcceptable(self, value: Any, context: Any = None) -> Any:
            build_crs_first(self, value, context)
            return super().checkValueIsAcceptable(value, context)

        def valueAsPythonString(self, value: Any, context: Any) -> Any:
            build_crs_first(self, value, context)
            return super().valueAsPythonString(value, context)

    return Careful


def _read(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> list[Any]:
    given = {definition.name(): value}
    return [reader(definition, given, context) for reader in READERS[definition.type()]]
