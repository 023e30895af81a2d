"""Parameter values that bring a CRS, which QGIS builds in whichever thread first reads them."""

from __future__ import annotations

from functools import cache
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
)

from ..crs.thread_safe import is_main_thread, on_permanent_thread

_AS = QgsProcessingParameters
READERS = {
    "source": (_AS.parameterAsSource,),
    "raster": (_AS.parameterAsRasterLayer,),
    "multilayer": (_AS.parameterAsLayerList,),
    "crs": (_AS.parameterAsCrs,),
    # In their own CRS, since QGIS would reproject them by its rough route.
    "extent": (_AS.parameterAsExtent, _AS.parameterAsExtentCrs),
    "point": (_AS.parameterAsPoint, _AS.parameterAsPointCrs),
}


def read(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> list[Any]:
    """Return what `READERS` make of a value: a source, a raster, a CRS, or a place and its CRS."""
    build_crs_first(definition, value, context)
    return _read(definition, value, context)


def build_crs_first(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext | None
) -> None:
    """Build a value's CRS on a safe thread, for a model or a script that is in a worker already."""

    def read_and_forget() -> None:
        scratch = QgsProcessingContext()
        if context is not None:
            scratch.copyThreadSafeSettings(context)
        _read(definition, value, scratch)

    if not is_main_thread():
        on_permanent_thread(read_and_forget)


@cache
def careful(kind: type) -> type:
    """Return a subclass of a parameter that builds its CRS safely when QGIS checks or logs it."""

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
