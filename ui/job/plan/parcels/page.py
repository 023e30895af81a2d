"""The tables of the new parcels, of their lettered parts and of what easements burden."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QInputDialog, QLabel, QMenu, QPushButton, QVBoxLayout, QWidget

from .....core.cadastre.parcels import LAND_KINDS, LAND_USES
from .....core.cadastre.plan.areas import NewParcel, Part
from .....core.cadastre.plan.buildings import BUILDING_TYPES, BUILDING_USES
from .....core.cadastre.plan.model import Plan
from .....core.i18n import decimal, tr
from .....core.plane.formatting import rounded
from ..previewing import PlanPreview
from ..short_table import ShortTable
from ..work import PlanWork
from .edits import NamingEdits

_NUMBER, _AREA, _KIND, _USE, _BUILDING = range(5)
_LETTER, _INTO = 0, 2
_NONE = "–"
_Edit = Callable[[NamingEdits], None]


class ParcelsPage(QWidget):
    """A click on a cell that can be changed opens the `menu` of what it can be."""

    def __init__(self, work: PlanWork) -> None:
        super().__init__()
        self._work, self._shown = work, PlanPreview()
        self._new: list[NewParcel] = []
        self._parts: list[Part] = []
        titles = [tr("Parcel"), "m²", tr("Kind of land"), tr("Land use"), tr("Building")]
        self.parcels = ShortTable(titles)
        self.parts = ShortTable([tr("Part"), tr("From parcel"), tr("To parcel"), "m²"])
        self.burdened = ShortTable([tr("Burdened parcel"), tr("Title sheet"), tr("Easement"), "m²"])
        self.hint, self.reset = QLabel(), QPushButton(tr("Back to the proposal"))
        self.menu = QMenu(self)
        self.hint.setWordWrap(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 6, 4, 0)
        for widget in (self.hint, self.parcels, self.parts, self.burdened, self.reset):
            layout.addWidget(widget)
        layout.addStretch()
        for table, offer in ((self.parcels, self._offer_parcel), (self.parts, self._offer_part)):
            table.cellClicked.connect(partial(self._open, table, offer))
            table.cellActivated.connect(partial(self._open, table, offer))
        self.reset.clicked.connect(self._reset)
        self.show_preview(self._shown)

    def show_preview(self, shown: PlanPreview) -> None:
        """Show the plan, or the proposal where the user's own numbers are refused."""
        self._shown, plan = shown, shown.plan or shown.proposal
        self._new = plan.new if plan else []
        self._parts = [part for part in plan.parts if part.letter] if plan else []
        self.parcels.fill([_parcel_cells(new) for new in self._new])
        self.parts.fill(
            [[p.letter, p.old.parcel.number, p.new, decimal(p.final, ".10g")] for p in self._parts]
        )
        self.burdened.fill(_burdened_cells(plan) if plan else [])
        self.reset.setVisible(bool(self._work.text("NUMBERS") or self._work.text("BUILDINGS")))
        hint = tr("Click a number, a letter, a kind, a use or a building to change it.")
        self.hint.setText(hint if plan else tr("There is no plan to draw yet."))
        self.hint.setVisible(bool(self._new) or not plan)

    def _open(
        self, table: ShortTable, offer: Callable[[int, int], None], at: int, column: int
    ) -> None:
        if self.menu.isVisible():
            return
        self.menu.clear()
        offer(at, column)
        if not self.menu.isEmpty():
            cell = table.visualItemRect(table.item(at, column))
            self.menu.popup(table.viewport().mapToGlobal(QPoint(cell.left(), cell.bottom())))

    def _offer_parcel(self, at: int, column: int) -> None:
        new = self._new[at]
        kind = new.parcel.land_kind
        if new.is_only_refined:
            self.menu.addAction(tr("A parcel that is only refined stays as it is.")).setEnabled(
                False
            )
        elif column == _NUMBER:
            self._offer_numbers(new.parcel.number, lambda edits, to: edits.renumber(new, to))
        elif column == _KIND:
            for code, name in _named(LAND_KINDS).items():
                self._offer(name, partial(NamingEdits.set_land, new=new, kind=code, use=None))
        elif column == _USE and kind:
            for use, name in [(None, _NONE), *LAND_USES.items()]:
                self._offer(name, partial(NamingEdits.set_land, new=new, kind=kind, use=use))
        elif column == _BUILDING:
            build = partial(NamingEdits.set_building, new=new)
            self._offer(_NONE, partial(build, words=[]))
            for name in BUILDING_TYPES.values():
                uses = self.menu.addMenu(name)
                self._offer(_NONE, partial(build, words=[name]), uses)
                for purpose in BUILDING_USES.values():
                    self._offer(purpose, partial(build, words=[name, purpose]), uses)

    def _offer_part(self, at: int, column: int) -> None:
        part, edits = self._parts[at], self._edits()
        if column not in (_LETTER, _INTO) or edits is None:
            return
        if not edits.proposed_letter(part):
            self.menu.addAction(tr("This part follows from your own numbers.")).setEnabled(False)
        elif column == _INTO:
            self._offer_numbers(part.new, lambda edits, to: edits.rename_part(part, to))
        else:
            for letter in sorted({*"abcdef", *(p.letter for p in self._parts)} - {part.letter}):
                self._offer(letter, partial(NamingEdits.rename_part, part=part, name=letter))
            self._offer_typing(
                tr("Another letter…"), part.letter, lambda e, to: e.rename_part(part, to)
            )

    def _offer_numbers(self, own: str, rename: Callable[[NamingEdits, str], None]) -> None:
        reserved = self._shown.reserved
        others = (new.parcel.number for new in self._new if not new.is_only_refined)
        for number in dict.fromkeys([*reserved, *others]):
            if number != own:
                title = tr("{number} (reserved)", number=number) if number in reserved else number
                self._offer(title, lambda edits, number=number: rename(edits, number))  # type: ignore[misc]
        self._offer_typing(tr("Another number…"), own, rename)

    def _offer_typing(
        self, title: str, own: str, rename: Callable[[NamingEdits, str], None]
    ) -> None:
        def ask() -> None:
            text, is_given = QInputDialog.getText(self, tr("Plan"), title.rstrip("…"), text=own)
            if is_given and text.strip() not in ("", own):
                self._apply(lambda edits: rename(edits, text))

        self.menu.addAction(title).triggered.connect(ask)

    def _offer(self, title: str, edit: _Edit, menu: QMenu | None = None) -> None:
        (menu or self.menu).addAction(title).triggered.connect(lambda: self._apply(edit))

    def _edits(self) -> NamingEdits | None:
        plan, texts = self._shown.plan or self._shown.proposal, ("NUMBERS", "BUILDINGS")
        proposal = self._shown.proposal
        return (
            NamingEdits(plan, proposal, *map(self._work.text, texts)) if plan and proposal else None
        )

    def _apply(self, edit: _Edit) -> None:
        if edits := self._edits():
            edit(edits)
            self._work.set("NUMBERS", edits.numbers)
            self._work.set("BUILDINGS", edits.buildings)

    def _reset(self) -> None:
        for name in ("NUMBERS", "BUILDINGS"):
            self._work.set(name, "")


def _parcel_cells(new: NewParcel) -> list[str]:
    parcel = new.parcel
    land = LAND_KINDS.get(parcel.land_kind or 0, ""), LAND_USES.get(parcel.land_use or 0, "")
    return [parcel.number, str(new.final), *(name or _NONE for name in (*land, parcel.building))]


def _burdened_cells(plan: Plan) -> list[list[str]]:
    return [
        [part.parcel.number, part.parcel.title_sheet, easement.letter, rounded(part.area, 2)]
        for easement in plan.easements
        for part in easement.parts
    ]


def _named(names: Mapping[int, str]) -> dict[int, str]:
    """Two codes share one name, and the first of them is the one in use."""
    return {code: name for code, name in names.items() if names.get(code - 1) != name}
