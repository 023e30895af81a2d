"""A search in the locator bar."""

from qgis.core import QgsLocatorContext
from qgis.PyQt.QtTest import QTest


def search(window, text):
    results = []
    connection = window.locator.foundResult.connect(
        lambda result: results.append(type(result)(result))
    )
    window.locator.fetchResults(text, QgsLocatorContext())
    QTest.qWait(20)
    window.locator.foundResult.disconnect(connection)
    return results
