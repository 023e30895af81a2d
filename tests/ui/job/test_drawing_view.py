"""The window of a plan's drawing, used with the mouse and the keys."""

import pytest
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QSignalSpy, QTest

from krovak_toolbox.core.cadastre.plan.computation import Task, make_plan
from krovak_toolbox.ui.job.plan.drawing_view import DrawingView
from made_parcels import line, parcel

LEFT = Qt.MouseButton.LeftButton


def divided(at=10):
    return make_plan(
        Task([parcel("7", [(0, 0), (30, 0), (30, 20), (0, 20)])], [line((at, 0), (at, 20))])
    )


@pytest.fixture
def view():
    made = DrawingView()
    made.resize(900, 700)
    made.show_plan(divided())
    assert made.drawing is None
    made.show()
    yield made
    made.close()


def label_of(view, key):
    return next(label for label in view.drawing.labels if label.key == key)


def drag(view, start, end):
    pixels = [QPoint(round(z.real), round(z.imag)) for z in map(view.canvas.pixel_of, (start, end))]
    QTest.mousePress(view.canvas, LEFT, pos=pixels[0])
    QTest.mouseRelease(view.canvas, LEFT, pos=pixels[1])


def choose(box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())


def test_a_dragged_label_survives_another_scale_a_corrected_plan_and_a_new_window(view):
    changes, before = QSignalSpy(view.changed), label_of(view, "point 1")
    drag(view, before.box.middle, before.box.middle + 12 - 9j)
    choose(view.scale, 500)
    choose(view.paper, "A3")
    assert (len(changes), view.choices.scale, view.choices.paper) == (3, 500, "A3")
    again = DrawingView()
    again.show()
    again.set_choices(500, "A3", view.moved_labels)
    again.show_plan(divided(at=11))
    after = label_of(again, "point 1")
    wanted = before.box.middle - before.anchor + 12 - 9j
    assert abs(after.box.middle - after.anchor - wanted) < 0.5
    assert (
        again.drawing.scale,
        max(again.drawing.pages[0].width, again.drawing.pages[0].height),
    ) == (500, 420)
    again.close()


def test_the_keys_nudge_a_label_and_put_it_back(view):
    middle = label_of(view, "parcel 7/1").box.middle
    drag(view, middle, middle)
    assert (view.moved_labels, view.reset.isEnabled()) == ("", False)
    QTest.keyClick(view.canvas, Qt.Key.Key_Right)
    assert label_of(view, "parcel 7/1").box.middle == pytest.approx(middle + 0.5, abs=0.05)
    choose(view.kind, "sketch")
    assert not view.reset_all.isEnabled()
    choose(view.kind, "plan")
    QTest.keyClick(view.canvas, Qt.Key.Key_Delete)
    assert (view.moved_labels, label_of(view, "parcel 7/1").box.middle) == ("", middle)


def test_a_drop_off_the_map_is_refused_and_a_drag_of_the_paper_pans(view):
    drag(view, label_of(view, "point 1").box.middle, 2 + 2j)
    assert view.moved_labels == ""
    assert "cannot stand off the map" in view.message.text()
    corner = view.canvas.pixel_of(0j)
    drag(view, 3 + 3j, 23 + 3j)
    view.canvas.zoom_by(2)
    assert view.canvas.pixel_of(0j) != corner
    view.whole.trigger()
    assert view.canvas.pixel_of(0j) == corner
