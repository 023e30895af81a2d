"""What a drop asks before it changes or makes a job, and how it words a tool's messages."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QMessageBox, QWidget

from ...core.i18n import tr
from ...core.job.advice import without_advice
from ...core.job.details import LOCAL
from ...core.job.determinations import KEEP, REPLACE
from ...core.job.first_system import JTSK, JTSK03
from ...core.job.ledger import PointDifference
from ...core.plane.formatting import metres
from ...core.plane.places import SAME_PLACE
from ...core.text import listed
from ...processing.running.algorithm import NAME

Answer = TypeVar("Answer")
FREE_NETWORK = "free network"  # a local job whose books are adjusted
_MOST_SHOWN = 12


def question_box(parent: QWidget, question: str) -> QMessageBox:
    """Return a box without buttons, in which no file's text can pass for HTML."""
    box = QMessageBox(QMessageBox.Icon.Question, NAME, question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def answer_in(box: QMessageBox, answers: Mapping[str, Answer], refusal: str = "") -> Answer | None:
    """Show the box with a button for each title, and return its answer, or None for Cancel."""
    roles = QMessageBox.ButtonRole
    yes, no = (roles.YesRole, roles.NoRole) if refusal else (roles.AcceptRole, roles.RejectRole)
    buttons = [box.addButton(title, yes) for title in answers]
    cancel = box.addButton(refusal or tr("Cancel"), no)
    box.setEscapeButton(cancel)
    box.exec()
    box.deleteLater()
    clicked = box.clickedButton()
    return next((a for button, a in zip(buttons, answers.values()) if button is clicked), None)


def ask_for_system(parent: QWidget, names: Sequence[str], systems: Sequence[str]) -> str | None:
    """Return one of the systems for a new job, or FREE_NETWORK where nothing has coordinates."""
    answers = {system: system for system in (JTSK, JTSK03) if system in systems}
    if LOCAL not in systems:
        cause = tr(
            "The points lie in or close to Slovakia, and the files do not settle whether they are "
            "in S-JTSK or in JTSK03. The two differ by up to 1.3 m."
        )
    elif answers:
        cause = tr("The files have observations, but no coordinates that would tell the system.")
        answers |= {tr("Local"): LOCAL, tr("Local, as a free network"): FREE_NETWORK}
    else:
        cause = tr("The coordinates are not S-JTSK, so the job can only be a local one.")
        answers[tr("Local")] = LOCAL
    question = tr(
        "Which coordinate system is the new job of {names} in? It cannot be changed later.",
        names=listed(list(names), 5),
    )
    return answer_in(question_box(parent, f"{question}\n\n{cause}"), answers)


def ask_whether_a_list(parent: QWidget, name: str, sample: str) -> bool | None:
    """Return whether a table with other columns than a list's is to be read as one even so."""
    question = tr(
        "{name} has coordinates, but does not look like a surveyor's list of points. Take its rows "
        "as points, with the other columns as their notes? It starts so:",
        name=name,
    )
    answers = {tr("Open as a plain table"): False, tr("Take as points"): True}
    return answer_in(question_box(parent, f"{question}\n\n{sample}"), answers)


def ask_whether_new(parent: QWidget, name: str, numbers: Sequence[str]) -> bool | None:
    """Return whether the points of a list that joins a cadastral map are new ones."""
    question = tr(
        "Are the points of {name} new points of this job, or given ones? New points get full "
        "numbers and a quality code in the papers. The points: {numbers}",
        name=name,
        numbers=listed(list(numbers)),
    )
    answers = {tr("New points"): True, tr("Given points"): False}
    return answer_in(question_box(parent, question), answers)


def ask_whether_heights(parent: QWidget, name: str, numbers: Sequence[str]) -> bool:
    """Return whether two columns without a header are heights of points that are still to come."""
    question = tr(
        "{name} looks like point numbers and heights, but the job has none of these points. Keep "
        "the heights for them? The numbers: {numbers}",
        name=name,
        numbers=listed(list(numbers)),
    )
    return bool(answer_in(question_box(parent, question), {tr("Keep the heights"): True}))


def ask_to_replace(
    parent: QWidget, name: str, differences: Sequence[PointDifference], is_new: bool | None
) -> tuple[str | None, bool]:
    """Return REPLACE, KEEP or None, and whether the points are new. The user can say that only if
    `is_new` is not None. Heights alone are replaced or cancelled, since nothing else would join."""
    rows = list(map(_row_of, sorted(differences, key=lambda found: -found.worst)))
    question = tr(
        "Points of {name} that the job has at another place or height: {count}. Replace them?",
        name=name,
        count=len(rows),
    )
    shown = [*rows[:_MOST_SHOWN], *("…" for _ in rows[_MOST_SHOWN:][:1])]
    box = question_box(parent, "\n".join([question, "", *shown]))
    if len(rows) > _MOST_SHOWN:
        box.setDetailedText("\n".join(rows))
    are_new = QCheckBox(tr("The file has new points, not given ones"))
    are_new.setChecked(bool(is_new))
    if is_new is not None:
        box.setCheckBox(are_new)
    answers = {tr("Replace"): REPLACE}
    if any(found.apart is not None for found in differences):
        answers[tr("Keep the job's")] = KEEP
    return answer_in(box, answers), are_new.isChecked()


def ask_to_recompute(parent: QWidget, steps: Sequence[str]) -> bool:
    """Return whether these stale steps are to be computed again at once."""
    question = tr("These steps rest on points that have changed since: {steps}", steps="")
    box = question_box(parent, "\n".join([question, "", *steps[:_MOST_SHOWN]]))
    return bool(answer_in(box, {tr("Recompute all"): True}, tr("Later")))


def _row_of(found: PointDifference) -> str:
    parts = []
    if found.apart is not None:
        parts.append(tr("{metres} m in position", metres=metres(found.apart)))
    if found.former_h is not None and found.new_h is not None:
        rise = found.new_h - found.former_h
        parts.append(tr("{metres} m in height", metres=metres(rise, abs(rise) >= SAME_PLACE)))
    elif found.new_h is not None:
        parts.append(tr("only the file has a height"))
    elif found.former_h is not None:
        parts.append(tr("only the job has a height"))
    return f"{found.number}: {', '.join(parts)}"


def without_settings(messages: Sequence[str], tool: str) -> list[str]:
    """Return a tool's messages without their advice on its settings, which a drop has not. A last
    message then names the tool, whose dialog has them."""
    algorithm: Any = QgsApplication.processingRegistry().algorithmById(f"krovak:{tool}")
    labels = [tr("“{label}”", label=p.description()) for p in algorithm.parameterDefinitions()]

    def names_a_setting(text: str) -> bool:
        return any(label in text for label in labels)

    told = []
    for message in messages:
        *lines, last = (
            without_advice(line) if names_a_setting(line) else line for line in message.split("\n")
        )
        is_remedy = bool(lines) and names_a_setting(last)  # as under a list of bad rows
        told += lines if is_remedy else [*lines, last]
    if any(map(names_a_setting, messages)):
        title = algorithm.displayName()
        told.append(tr("For more choices, open “{tool}” from the plugin's menu.", tool=title))
    return list(filter(None, told))
