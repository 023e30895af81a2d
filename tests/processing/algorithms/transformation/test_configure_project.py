import shutil

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingContext,
    QgsProject,
)

from krovak_toolbox.processing.crs.frames import Crs
from krovak_toolbox.processing.crs.profile import profile_folder
from krovak_toolbox.processing.crs.proj_leg import transform_arrays
from krovak_toolbox.processing.crs.registration.operation_store import OperationStore
from krovak_toolbox.processing.crs.reprojector import Reprojector
from qgis_support import Log, coordinates, point_layer, refusal, run
from support import CZECH_PLACE, on_either_grids

RANDOM = np.random.default_rng(6)
LON, LAT = RANDOM.uniform(12, 22.6, 60_000), RANDOM.uniform(47.7, 51.1, 60_000)
OWN = "+proj=pipeline +step +proj=affine +xoff=1"


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    OperationStore(None).undo()
    QgsProject.instance().clear()


def configure(project, log=None, **more):
    context = QgsProcessingContext()
    context.setProject(project)
    run("configureproject", log, context, **more)
    return context


def worst_error(project, source, target):
    """Metres between plain QGIS and our own reprojection, clear of the common border."""
    empty, slovak_only = QgsCoordinateTransformContext(), "EPSG:8353" in (source, target)
    jtsk = Reprojector(Crs("EPSG:4258"), Crs("EPSG:5514"), empty).apply(LON, LAT)
    clear = (jtsk.failure == 0) & ~jtsk.near_border & (jtsk.slovak | (not slovak_only))
    given = Reprojector(Crs("EPSG:4258"), Crs(source), empty).apply(LON[clear], LAT[clear])
    ours = Reprojector(Crs(source), Crs(target), empty).apply(given.east, given.north)
    done = ours.failure == 0
    assert done.sum() > 10_000
    plain = QgsCoordinateTransform(Crs(source), Crs(target), project)
    east, north = transform_arrays(plain, given.east[done], given.north[done])
    units = (
        (73_000, 111_300)
        if Crs(target).isGeographic()
        else (0.66, 0.66)
        if "3857" in target
        else (1, 1)
    )
    return np.hypot(
        (east - ours.east[done]) * units[0], (north - ours.north[done]) * units[1]
    ).max()


@on_either_grids
def test_qgis_follows_the_official_routes_both_ways_and_after_reopening(project, tmp_path):
    project.setCrs(Crs("EPSG:3035"))
    project.addMapLayers(
        [point_layer([CZECH_PLACE], "ESRI:102067"), point_layer([(1e6, 7e5)], "EPSG:5513")]
    )
    assert worst_error(project, "EPSG:5514", "EPSG:4326") > 1
    log = Log()
    context = configure(project, log)
    assert "Now it is 0.00" in log
    source = point_layer([(14.4, 50.1), (19.1, 48.7)], "EPSG:4326")
    native = run("native:reprojectlayer", context=context, INPUT=source, TARGET_CRS="EPSG:5514")[
        "OUTPUT"
    ]
    ours = run("reproject", INPUT=source, TARGET_CRS="EPSG:5514")["OUTPUT"]
    assert coordinates(native) == pytest.approx(coordinates(ours), abs=0.005)
    assert project.write(str(tmp_path / "project.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "project.qgz"))
    pairs = [(5514, code) for code in (4258, 4326, 3857, 32633, 32634, 8353, 3035, 4178)]
    pairs += [(8353, 4326), (5513, 4326), (5514, 4979), (2065, 4258), (5221, 5514)]
    for a, b in [("ESRI:102067", "EPSG:3857"), *((f"EPSG:{a}", f"EPSG:{b}") for a, b in pairs)]:
        assert max(worst_error(project, a, b), worst_error(project, b, a)) < 0.005, (a, b)


def test_places_far_away_still_draw(project):
    configure(project)
    there = QgsCoordinateTransform(Crs("EPSG:4326"), Crs("EPSG:5514"), project)
    back = QgsCoordinateTransform(Crs("EPSG:5514"), Crs("EPSG:4326"), project)
    for lon, lat in [
        (2.3, 48.9),
        (-3.7, 40.4),
        (23.7, 38),
        *((x, 49.5) for x in np.linspace(23.19, 23.21, 300)),
    ]:
        returned = back.transform(there.transform(QgsPointXY(lon, lat)))
        assert (returned.x(), returned.y()) == pytest.approx((lon, lat), abs=1e-6)


def test_a_project_from_another_machine_gets_its_grid_or_a_warning(project, tmp_path, monkeypatch):
    configure(project)
    path, grid = tmp_path / "project.qgs", next(profile_folder().glob("derived/*auto.tif"))
    project.write(str(path))
    text = path.read_text(encoding="utf-8")
    assert profile_folder().as_posix() in text
    path.write_text(
        text.replace(profile_folder().as_posix(), "C:/Users/Jiří/profil"), encoding="utf-8"
    )
    grid.write_bytes(grid.read_bytes()[:100_000])
    project.read(str(path))
    assert worst_error(project, "EPSG:4326", "EPSG:5514") < 0.005
    assert not project.isDirty()
    shutil.move(grid, tmp_path / "aside.tif")
    monkeypatch.setenv("KROVAK_GRIDS", str(tmp_path))
    messages = []
    connection = QgsApplication.messageLog().messageReceived.connect(
        lambda text, *_: messages.append(text)
    )
    project.read(str(path))
    QgsApplication.messageLog().messageReceived.disconnect(connection)
    assert any("metres off" in text and "installgrids" in text for text in messages)
    assert "v1710.tif is missing" in refusal("configureproject")
    shutil.move(tmp_path / "aside.tif", grid)


def test_undo_restores_what_the_user_had_in_the_project_and_the_defaults(project, tmp_path):
    mine = QgsCoordinateTransformContext()
    mine.addCoordinateOperation(Crs("EPSG:4326"), Crs("EPSG:5514"), OWN, True)
    mine.addCoordinateOperation(Crs("EPSG:31287"), Crs("EPSG:4326"), OWN, False)
    project.setTransformContext(mine)
    mine.writeSettings()
    for _ in range(2):
        configure(project, NEW_PROJECTS=True)
    project.write(str(tmp_path / "project.qgs"))
    project.clear()
    assert worst_error(project, "EPSG:4326", "EPSG:5514") < 0.005
    project.read(str(tmp_path / "project.qgs"))
    configure(project, NEW_PROJECTS=True, UNDO=True)
    for store in (OperationStore(project), OperationStore(None)):
        assert store.context.coordinateOperations() == mine.coordinateOperations()
        assert store.context.allowFallbackTransform(Crs("EPSG:4326"), Crs("EPSG:5514"))
    QgsCoordinateTransformContext().writeSettings()


@on_either_grids
def test_a_chosen_country_holds_along_the_border(project):
    configure(project, COUNTRY="SK")
    source = point_layer([(17.21, 48.88)], "EPSG:4258")
    ours = coordinates(
        run("reproject", INPUT=source, TARGET_CRS="EPSG:5514", COUNTRY="SK")["OUTPUT"]
    )[0]
    plain = QgsCoordinateTransform(Crs("EPSG:4258"), Crs("EPSG:5514"), project).transform(
        17.21, 48.88
    )
    assert (plain.x(), plain.y()) == pytest.approx(ours, abs=0.005)
