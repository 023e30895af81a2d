"""A layer's fields under their titles in the user's language."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...core.field_titles import WORDS, title_of
from ...core.i18n import tr


def show_titles(layer: QgsVectorLayer, inherited: Mapping[str, str] | None = None) -> None:
    """Give our fields translated aliases. A field from an input keeps its `inherited` alias."""
    for index, name in enumerate(layer.fields().names()):
        is_ours = name not in (inherited or {})
        if alias := title_of(name) if is_ours else (inherited or {})[name]:
            layer.setFieldAlias(index, alias)
        if is_ours and name in WORDS:
            show_words(layer, name, {word: tr(word) for word in WORDS[name]})


def show_words(layer: QgsVectorLayer, field: str, titles: Mapping[str, str]) -> None:
    """Show a field's stored words under their `titles`, in the attribute table and in forms."""
    choices = {"map": [{title: word} for word, title in titles.items()]}
    index = layer.fields().lookupField(field)
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", choices))
