"""What must keep in step with the source: translations, help, the reference and the promise."""

import re
from string import Formatter

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

import host
import qgis_support  # noqa: F401 - starts QGIS
import reference
import translations

REGISTRY = QgsApplication.processingRegistry()
IDS = [algorithm.id() for algorithm in REGISTRY.providerById("krovak").algorithms()]


def places(text):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None)


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_every_message_is_translated_and_compiled(language):
    catalogue, translator = translations.read_catalogue(language), QTranslator()
    assert set(catalogue) == set(translations.messages()), "run make translations"
    assert translator.load(str(translations.catalogue_path(language).with_suffix(".qm")))
    QCoreApplication.installTranslator(translator)
    compiled = {text: QCoreApplication.translate(translations.CONTEXT, text) for text in catalogue}
    QCoreApplication.removeTranslator(translator)
    assert compiled == catalogue
    for text, translated in catalogue.items():
        assert places(translated) == places(text), text
        assert set(re.findall(r"\b[A-Z]+_[A-Z_]+\b|krovak:\w+", text)) <= set(
            re.findall(r"[\w:]*\w", translated)
        ), text


def test_every_message_gets_the_values_that_it_names():
    for path in translations.source_files():
        for call in translations.marked_calls(path):
            given = {keyword.arg for keyword in call.keywords}
            if None not in given and call.func.id == "tr":
                assert {name for name, _ in places(call.args[0].value)} == given, (
                    path,
                    call.lineno,
                )


@pytest.mark.parametrize("name", IDS)
def test_every_algorithm_explains_itself(name):
    algorithm = REGISTRY.algorithmById(name)
    assert algorithm.group()
    assert len(algorithm.shortHelpString()) > 100
    assert not "".join(algorithm.tags()).isascii()
    assert all(parameter.help() for parameter in algorithm.parameterDefinitions())
    advanced = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    assert (
        sum(
            not (p.flags() & advanced or p.isDestination())
            for p in algorithm.parameterDefinitions()
        )
        <= 9
    )


def test_the_reference_is_current():
    assert reference.PATH.read_text(encoding="utf-8") == reference.page(), "run make docs"


def test_every_released_name_is_still_there():
    """Add to released_names.txt when the interface grows; never take a line out."""
    released = (host.ROOT / "tests" / "released_names.txt").read_text(encoding="utf-8").splitlines()
    present = {
        line.partition(": ")[0]: line.partition(": ")[2] for line in reference.public_names()
    }
    for line in released:
        name, _, members = line.partition(": ")
        assert set(members.split(" | ")) <= set(present[name].split(" | ")), name


def test_links_in_the_manual_lead_somewhere():
    pages = [*host.ROOT.glob("*.md"), *host.ROOT.glob("docs/*.md")]
    links = [
        (page, link)
        for page in pages
        for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 20
    assert [link for page, link in links if not (page.parent / link).exists()] == []
