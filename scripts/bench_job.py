"""The panel beside a job of 100 000 points, and the recomputation of a large job."""

from __future__ import annotations

import sys
from itertools import count
from pathlib import Path
from typing import Any

import processing
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

import bench_data as data
import host
from bench_tools import MEMORY, algorithm, best, row
from small_desktop import SmallDesktop


def measure(folder: Path) -> None:
    _calculator(folder)
    _recomputation(folder)


def _calculator(folder: Path) -> None:
    job, points = str(folder / "job.gpkg"), str(data.coordinate_list(folder, 100_000))
    processing.run("krovak:newjob", {"OUTPUT": job, "CADASTRAL_AREA": "610372", "RECORD": "1"})
    given = {"INPUT": points, "JOB": job, **MEMORY}
    (seconds,) = best(lambda: processing.run("krovak:importpoints", given), runs=1)
    row("Job, taking in 100 000 points: seconds", f"{seconds:.1f} s", "", seconds, "≤", 20)
    host.start_plugin().unload()
    window = SmallDesktop()
    plugin = sys.modules["krovak_toolbox"].classFactory(window)
    plugin.initGui()
    window.show()
    plugin.desktop.dock.open(Path(job))
    calculator, turns = plugin.desktop.dock.calculator, count()
    numbers = [line.split()[0] for line in Path(points).read_text().splitlines()[50_000::1000]]

    def type_last_digit() -> None:
        """With its completions, its answer and its preview."""
        QTest.keyClick(calculator.entries[-1], numbers[3][-1])
        if not calculator.store.isEnabled():
            raise RuntimeError(calculator.answer.text())

    def prepare() -> None:
        calculator.task.setCurrentIndex(5)
        for line, number in zip(calculator.entries, (*numbers[:2], numbers[4 + next(turns)])):
            line.setText(number)
        calculator.entries[-1].setText(numbers[3][:-1])

    answers, stores = [], []
    for _ in range(10):
        prepare()
        answers += best(type_last_digit, runs=1)
        stores += best(calculator.store.click, runs=1)
    for name, times, target in (("answer to a key", answers, 0.1), ("storing a point", stores, 1)):
        slowest = max(times)
        row(
            f"Calculator, 100 000 points, {name}: seconds",
            f"{slowest:.3f} s",
            "",
            slowest,
            "≤",
            target,
        )
    list_of_points(plugin.desktop.dock)
    plugin.desktop.dock.job.close()
    plugin.unload()
    host.start_plugin().initProcessing()


def list_of_points(dock: Any) -> None:
    tab = dock.points
    actions = {
        "opening": lambda: dock.tabs.setCurrentWidget(tab),
        "sorting": lambda: tab.table.sortByColumn(1, Qt.SortOrder.DescendingOrder),
        "one edit": lambda: tab.model.setData(tab.model.index(50_000, 3), "250,5"),
        "filtering": lambda: QTest.keyClicks(tab.filter, "777\r"),
    }
    for name, action in actions.items():
        (seconds,) = best(lambda action=action: (action(), tab.grab()), runs=1)
        title = f"List of 100 000 points, {name}: seconds"
        row(title, f"{seconds:.2f} s", "", seconds, "≤", 2 if name == "opening" else 1)


def _recomputation(folder: Path) -> None:
    first, again = map(min, zip(*(_first_and_again(folder, run) for run in range(3))))
    name = "Recomputing 10 books of 1000 sights: times as long as at first"
    row(name, f"{again:.1f} s", f"{first:.1f} s", again / first, "≤", 1.5)


def _first_and_again(folder: Path, run: int) -> tuple[float, float]:
    """Every known point moves, so all ten books are computed again."""
    job = str(folder / f"books_{run}.gpkg")
    whole, control = data.field_book(folder, 10_000)
    setups = whole.read_text().removesuffix("-2").split("/\n")
    books = [folder / f"day_{day}.zap" for day in range(10)]
    for day, book in enumerate(books):
        book.write_text("/\n".join(setups[20 * day : 20 * day + 20]) + "/\n-2")
    processing.run("krovak:newjob", {"OUTPUT": job, "CADASTRAL_AREA": "610372", "RECORD": "1"})
    given = {"INPUT": str(control), "JOB": job, "ON_DUPLICATE": "replace", **MEMORY}
    processing.run("krovak:importpoints", given)
    first = sum(
        best(*(algorithm("krovak:fieldbook", FIELD_BOOK=str(b), JOB=job) for b in books), runs=1)
    )
    rows = map(str.split, control.read_text().splitlines())
    moved = folder / "moved.txt"
    moved.write_text("".join(f"{n} {int(y) + 0.05} {x} {h}\n" for n, y, x, h in rows))
    processing.run("krovak:importpoints", given | {"INPUT": str(moved)})

    def recompute() -> None:
        if processing.run("krovak:recomputejob", {"JOB": job})["RECOMPUTED_COUNT"] != len(books):
            raise RuntimeError("Not every book was computed again.")

    return first, best(recompute, runs=1)[0]
