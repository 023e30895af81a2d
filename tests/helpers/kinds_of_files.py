"""A sample of each kind of file that a user may hand to a tool."""

import gzip
import json
import shutil
import zipfile

import made_dtm
import made_levels
import rover_files
from support import DATA, EXAMPLES

SHOTS = [rover_files.Shot(hours=0), rover_files.Shot(hours=2)]
KEY = {"format": "krovak-local-key", "version": 1, "kind": "affine"}


def zipped(path, **files):
    """An underscore in a name stands for its dot."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name.replace("_", "."), content)
    return path


def samples(folder):
    """Write them to the folder, and return their paths by their names."""
    for name in ("control.txt", "field_book.zap", "levelling.txt", "rover_day.csv"):
        shutil.copy(EXAMPLES / name, folder)
    for name in ("cadastre.vfk", "network.gkf", "road.xml"):
        shutil.copy(EXAMPLES / name, folder)
    for name in ("made_ruian.xml", "axis_v1.gpkg", "faults/books/known_details.gsi"):
        shutil.copy(DATA / name, folder)
    texts = {
        "level.gsi": "\n".join(made_levels.gsi()),
        "level.dat": "\n".join(made_levels.dini()),
        "rover.rw5": rover_files.rw5(SHOTS),
        "rover.jxl": rover_files.jobxml(SHOTS),
        "track.nmea": rover_files.nmea(SHOTS),
        "key.json": json.dumps(KEY, indent=1),
    }
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    (folder / "job.gpkg").write_bytes(gzip.decompress((DATA / "job-1.gpkg.gz").read_bytes()))
    (folder / "network.gz").write_bytes(gzip.compress((folder / "network.gkf").read_bytes()))
    zipped(folder / "map.zip", readme_txt="Hello", a_vfk=(folder / "cadastre.vfk").read_bytes())
    zipped(folder / "dtm.zip", a_xml=made_dtm.write_state(folder / "dtm.xml").read_bytes())
    zipped(folder / "rover.zip", photo_jpg=bytes(9), day_jxl=texts["rover.jxl"])
    return {path.name: path for path in folder.iterdir()}
