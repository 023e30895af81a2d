"""Czech and Slovak all the way: dialogs, tables, logs and protocols."""

import html
import json
import re

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingUtils,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel

import translations
from job_world import Job
from qgis_support import NAMES, REGISTRY, Log, algorithm, every_output, refusal
from sample_runs import sample_runs
from small_window import load

# Names of systems, formats and units, and the names that a user's own columns must have.
NOT_ENGLISH = {
    "quality",
    "parcel",
    "point",
    "note",
    "registered",
    "cadastre",
    "lat",
    "lon",
    "bessel",
    "dms",
    "interval",
}
_ACRONYMS = {"CRS", "DMS", "AZI"}
# Sections of decrees, the numbers of repeats, and the lengths in a plan's drawing.
_WITH_A_DOT = r"\b(9|1[0-4])\.\d\d?\b|\b400\d\.\d\b|\(\d+\.\d\d\)"
_DTM_CHECK = r"\b[1-4]\.\d\d?\b"
_FOREIGN = r"Krovak East North|Baltic 1957 height|KROVAK_GRIDS|NAZOV_ML|\[Not selected\]"


def known(name):
    return REGISTRY.algorithmById(f"krovak:{name}")


def words_of(text):
    return set(re.findall(r"(?<![\w./\\-])[^\W\d_]{3,}(?![\w/\\-]|\.\w)", text))


@pytest.fixture(params=translations.LANGUAGES)
def language(request, window):
    QgsSettings().setValue("locale/userLocale", request.param)
    plugin = load(window)
    yield request.param, plugin.desktop
    plugin.unload()


@pytest.fixture
def english_in(language):
    """Words of our English messages and parameter names that no translation uses as its own."""
    catalogue = translations.read_catalogue(language[0])
    names = {one.name() for name in NAMES for one in known(name).parameterDefinitions()}
    english = {word.lower() for text in catalogue for word in words_of(re.sub("{.*?}", "", text))}
    own = (
        re.sub("{.*?}|„[a-z -]+“", "", text)
        for k, text in catalogue.items()
        if text != k or len(k) < 9
    )
    english -= {w.lower() for text in own for w in words_of(text) if w not in names - _ACRONYMS}

    def found(text):
        text = re.sub(_FOREIGN, "", text)
        left = {
            w
            for w in words_of(text)
            if w.lower() in english - NOT_ENGLISH or w in names - _ACRONYMS
        }
        return sorted(left) + re.findall(r"\b[A-Z]+_[A-Z]+\b|krovak:\w+", text)

    assert found("Set CONTROL to the known points") == ["CONTROL", "Set", "known", "points", "the"]
    return found


def texts_in(widget):
    texts = [one.text() for kind in (QLabel, QAbstractButton) for one in widget.findChildren(kind)]
    boxes = widget.findChildren(QComboBox)
    return texts + [box.itemText(at) for box in boxes for at in range(box.count())]


def test_no_english_in_any_dialog_or_the_dock(language, english_in, window, tmp_path):
    dock = language[1].dock
    dock.open(Job.computed(tmp_path / "a.gpkg").path)
    texts = {"dock": texts_in(dock)}
    for task in range(dock.calculator.task.count()):
        dock.calculator.task.setCurrentIndex(task)
        texts["dock"] += texts_in(dock.calculator)
    for name in NAMES:
        one, choices = algorithm(name), []
        for definition in one.parameterDefinitions():
            if definition.type() == "enum":
                choices += texts_in(widget_of(definition, window)[1])
        said = [t for d in one.parameterDefinitions() for t in (d.description(), d.help())]
        texts[name] = [one.displayName(), one.group(), one.about().help, *said, *choices]
    faults = {k: found for k, t in texts.items() if (found := english_in("\n".join(t)))}
    assert not faults, json.dumps(faults)


def widget_of(definition, dialog):
    from processing.gui.wrappers import WidgetWrapperFactory
    from qgis.PyQt.QtWidgets import QDialog, QVBoxLayout

    holder = QDialog(dialog)
    wrapper = WidgetWrapperFactory.create_wrapper(definition, holder)
    QVBoxLayout(holder).addWidget(wrapper.createWrappedWidget(QgsProcessingContext()))
    return wrapper, holder


def test_no_english_and_one_decimal_mark_in_any_result(language, english_in, tmp_path, profile):
    faults = {}
    for name, given in sample_runs(tmp_path).items():
        log, context = Log(), QgsProcessingContext()
        context.setProject(QgsProject.instance())
        results, _ = algorithm(name).run({**every_output(name), **given}, context, log)
        layers = [context.getMapLayer(str(value)) for value in results.values()]
        inputs = {f.name() for v in given.values() for f in fields_of(v, context)}
        fields = [f for one in layers if isinstance(one, QgsVectorLayer) for f in one.fields()]
        files = "|".join(re.escape(path.stem) for path in tmp_path.iterdir())
        report = text_of(results.get("REPORT"))
        text = "\n".join([str(log), report, *(field.alias() for field in fields)])
        untitled = [f.name() for f in fields if not f.alias() and f.name() not in inputs]
        report = re.sub(_DTM_CHECK, "", report) if name == "checkdtm" else report
        dotted = re.findall(r"(?<![\w.])\d+\.\d+(?![\w.])", re.sub(_WITH_A_DOT, "", report))
        paths = rf"\S*[/\\]\S*( tests \w+)?|\w+\.\w{{2,}}|\b(?i:{files})\b"
        if found := english_in(re.sub(paths, "", text)) + untitled + dotted:
            faults[name] = found
    assert not faults, json.dumps(faults)


def fields_of(value, context):
    is_file = isinstance(value, str) and value.endswith((".gpkg", ".shp", ".geojson"))
    return QgsProcessingUtils.mapLayerFromString(value, context).fields() if is_file else []


def text_of(path):
    if not str(path).endswith(".html"):
        return ""
    with open(path, encoding="utf-8") as file:
        return html.unescape(re.sub("(?s)<style>.*?</style>|<.*?>", " ", file.read()))


def test_a_job_in_its_language(language, english_in, tmp_path):
    job = Job.computed(tmp_path / "a.gpkg")
    job.correct(4, hz=54.722, role="detail")
    job.run("fieldbook")
    job.run("distanceintersection", MEASURES="1 4001 53.5 4002 140,25", ON_DUPLICATE="average")
    job.protocol()
    text = text_of(tmp_path / "protocol.html").replace("control.txt", "").replace("field_book", "")
    assert english_in(text) == []
    assert set(re.findall(r"\d+\.\d[\d.]*", text)) == {"1.0.0", "10.2"}
    assert re.search(r"\d+\. \d+\. 20\d\d", text) and not re.search(r"20\d\d-\d\d", text)
    assert job.layer().attributeAlias(5) == "Kód kvality"


def test_a_message_names_the_label(language):
    message = refusal("bearings", MEASURES="1 2")
    assert ("„Dané body“" in message, "CONTROL" in message) == (True, False)


def test_a_choice_is_shown_translated_and_stored_as_released(language, window):
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    wrapper, holder = widget_of(known("distanceintersection").parameterDefinition("SIDE"), window)
    wrapper.setParameterValue("left", QgsProcessingContext())
    assert (holder.findChild(QComboBox).currentText()[-2:], wrapper.parameterValue()) == (
        "vo",
        "left",
    )
    model = QgsProcessingModelAlgorithm()
    dialog = ModelerParametersDialog(algorithm("distanceintersection"), model)
    (box,) = (one for one in dialog.findChildren(QComboBox) if one.findData("left") >= 0)
    box.setCurrentIndex(1)
    assert box.currentText() in ("vlevo", "vľavo")
    assert dialog.widget.widget.wrappers["SIDE"].value().staticValue() == "left"


def test_slovak_rules_are_the_default_of_a_slovak_dialog_but_not_of_a_script(language, window):
    definition = known("parcelareas").parameterDefinition("RULES")
    expected = {"cs": "CZ 357/2013", "sk": "SK 461/2009"}[language[0]]
    assert widget_of(definition, window)[0].parameterValue() == expected
    assert definition.defaultValue() == "CZ 357/2013"


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("rajón", "fieldbook"),
        ("rajon", "fieldbook"),
        ("zapisnik", "fieldbook"),
        ("vymer", "parcelareas"),
    ],
)
def test_search(language, typed, name):
    model = QgsProcessingToolboxProxyModel()
    model.setFilterString(typed)
    found, rows = [], [model.index(at, 0) for at in range(model.rowCount())]
    for row in rows:
        rows += [model.index(at, 0, row) for at in range(model.rowCount(row))]
        found += [model.toolboxModel().algorithmForIndex(model.mapToSource(row))]
    assert f"krovak:{name}" in [one.id() for one in found if one]
