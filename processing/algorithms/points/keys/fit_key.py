"""krovak:fitkey"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsProcessingOutputNumber

from .....core.arrays import Floats, floats
from .....core.documents import FailedRow
from .....core.errors import KrovakError
from .....core.formats import key_file
from .....core.geodesy import local_key
from .....core.geodesy.axes import to_east_north, to_yx
from .....core.geodesy.key_parameters import printed_parameters
from .....core.geodesy.local_key import KINDS, SIMILARITY, SPATIAL
from .....core.i18n import tr
from .....core.plane.formatting import metres
from .....core.plane.places import Point
from .....core.points.numbers import number_key
from .....core.points.register import PointRegister
from .....core.text import listed
from ....crs.frames import Crs, crs_key, crs_label
from ....layers.point_style import residual_arrows
from ....reports.document import Report
from ....reports.sketch import Sketch
from ....running import parameters as p
from ....running.algorithm import About, Algorithm, Group, Results
from ....running.run import Run
from ....surveying.chosen_rules import ChosenRules, rule_parameters, rules_of
from ....surveying.in_job import job_file
from ....surveying.point_layers import (
    PointReader,
    averaged,
    matched_points,
    point_source,
    write_points,
)
from .key_space import KeySpace


class FitKey(Algorithm):
    """Fits a key on the points that two layers have in common, saves it, and checks it."""

    def about(self) -> About:
        return About(
            "fitkey",
            Group.POINTS,
            tr("Fit a local key"),
            tr(
                "Fits a transformation key on identical points by least squares, matched by "
                "number, and saves it for “Apply a local key”. Use it to bring a local system or "
                "the stable cadastre into S-JTSK.\n"
                "The report has the parameters, the residuals and the standard error, and names "
                "likely blunders and swapped numbers."
            ),
            "helmert, affine, jung, transformační klíč, identické body, transformačný kľúč",
            "keys",
        )

    def definitions(self) -> list[Any]:
        return [
            *point_source(
                "SOURCE",
                tr("Points in the source system"),
                tr("Numbered points, with or without a CRS."),
            ),
            *point_source(
                "TARGET",
                tr("Points in the target system"),
                tr("The same numbers, as they should come out."),
            ),
            p.choice(
                "KIND",
                tr("Kind of key"),
                tr(
                    "“congruent” keeps lengths, “similarity” shapes, “affine” parallels. “spatial” "
                    "has 7 parameters and needs heights."
                ),
                KINDS,
                SIMILARITY,
            ),
            p.text(
                "EXCLUDE",
                tr("Points to leave out"),
                tr("Their numbers, parted by spaces."),
                optional=True,
            ),
            job_file(tr("The report joins its protocol.")),
            *p.advanced(*rule_parameters()),
            p.file_output(
                "KEY", tr("Key"), tr("The key with its identical points."), "JSON (*.json)"
            ),
            p.sink(
                "OUTPUT",
                tr("Residuals"),
                tr("The target points, with target minus transformed."),
                p.POINTS,
            ),
            p.report(),
            QgsProcessingOutputNumber("STANDARD_ERROR", tr("Standard error (m)")),
        ]

    def compute(self, run: Run) -> Results:
        from .....core.survey.key_checks import check_key, key_redundancy
        from ....reports.redundancy import write_redundancy

        kind = run.values.choice("KIND")
        report = Report(run, tr("Protocol of a local key"))
        chosen = ChosenRules(run)
        (first, source_crs), (second, target_crs) = (
            _register(run, name) for name in ("SOURCE", "TARGET")
        )
        excluded = {
            number_key(number) for number in run.values.text("EXCLUDE").replace(",", " ").split()
        }
        if not target_crs.isGeographic():
            second = averaged(run, second)
        if not source_crs.isGeographic():
            first = averaged(run, first)
        matched = matched_points(first, second, run.log.info)
        pairs = [pair for pair in matched if number_key(pair[0].number) not in excluded]
        if unknown := excluded - {number_key(pair[0].number) for pair in matched}:
            report.warning(
                tr("EXCLUDE names no identical point: {numbers}", numbers=listed(sorted(unknown)))
            )
        sources, targets = [a for a, _ in pairs], [b for _, b in pairs]
        spaces = [KeySpace(run, crs, kind == SPATIAL) for crs in (source_crs, target_crs)]
        source, target = _places(sources, spaces[0]), _places(targets, spaces[1])
        key = local_key.fit(kind, source, target)
        hull = np.column_stack(_east_north(sources))
        stored = key_file.StoredKey(key, crs_key(source_crs), crs_key(target_crs), hull)
        run.outputs.file("KEY", ".json").write([key_file.encoded(stored)])
        residuals = target - key.apply(source)
        names = ("dy", "dx") if kind != SPATIAL else ("d_x", "d_y", "d_z")
        sizes = np.linalg.norm(residuals, axis=1)
        table = np.column_stack((residuals, sizes)).tolist()
        write_points(
            run,
            targets,
            target_crs,
            dict.fromkeys((*names, "dp"), float),
            table,
            residual_arrows(kind != SPATIAL, sizes.max()),
        )
        numbers = [point.number for point in targets]
        checks = check_key(key, source, target, numbers, chosen.allowed_error)
        run.findings.extend(checks.findings)
        report.key_values(
            (
                tr("Source"),
                f"{first.origin} "
                f"({crs_label(source_crs) if source_crs.isValid() else tr('local')})",
            ),
            (
                tr("Target"),
                f"{second.origin} "
                f"({crs_label(target_crs) if target_crs.isValid() else tr('local')})",
            ),
            (tr("Kind of key"), tr(kind)),
            (tr("Identical points"), len(pairs)),
            (tr("Left out"), listed(sorted(excluded))),
            *printed_parameters(key),
            (tr("Standard error (m)"), metres(key.standard_error)),
        )
        run.log.info("; ".join(f"{name} = {value}" for name, value in printed_parameters(key)))
        report.table(
            (tr("Point"), *(f"{name} (m)" for name in (*names, "dp"))),
            (
                (FailedRow if i in checks.suspects else tuple)((point.number, *map(metres, row)))
                for i, (point, row) in enumerate(zip(targets, table))
            ),
        )
        write_redundancy(report, [key_redundancy(key, numbers)], rules_of(run).rules)
        if not target_crs.isGeographic():
            east, north, _ = spaces[1].outward(key.apply(source))
            y, x = to_yx(east, north)
            fitted = (x + 1j * y).tolist()
            sketch = Sketch(given=targets)
            report.figure(
                sketch.figure(
                    sketch.residuals(
                        [(point, point.place - place) for point, place in zip(targets, fitted)]
                    )
                )
            )
        report.write()
        return {"STANDARD_ERROR": key.standard_error}


def _register(run: Run, name: str) -> tuple[PointRegister, Crs]:
    """Read a layer's points in its own coordinates, since a key and not a route is to join them."""
    source = run.inputs.layer(name)
    reader = PointReader(run, source, run.values.field(f"{name}_FIELD", source, "point"))
    points = [
        point
        for features in source.batches()
        for point in reader.read(features, list(map(QgsFeature.geometry, features)))
    ]
    return PointRegister(points, source.name), source.crs


def _east_north(points: Sequence[Point]) -> tuple[Floats, Floats]:
    return to_east_north(
        floats([point.y for point in points]), floats([point.x for point in points])
    )


def _places(points: Sequence[Point], space: KeySpace) -> Floats:
    places = space.inward(*_east_north(points), np.array([point.h for point in points], float))
    unfit = [point.number for point, place in zip(points, places) if np.isnan(place).any()]
    if unfit:
        raise KrovakError(
            tr(
                "Points without a height, or beyond their CRS: {numbers}. Mend them or set "
                "EXCLUDE.",
                numbers=listed(unfit),
            )
        )
    return places
