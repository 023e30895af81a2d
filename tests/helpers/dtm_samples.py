"""The reference files of the technical map, their schemas, and what a change means."""

import subprocess
import zipfile
from collections import Counter

from support import REFERENCE

DTM = REFERENCE / "dtm"
SCHEMAS = {"1.4.3": "JVF_DTM_143_XSD.zip", "1.5.0.2": "JVF_DTM_150_beta4_amended.zip"}
CHANGES = ("v143_change_model.jvf.xml", "v143_change_rejected.jvf.xml")
STATES = ("v143_state_real.jvf.xml", "v1502_state_real.jvf.xml")
SUBMISSION = {
    "NazevZakazky": "Plot <u> & brána",
    "Zpracovatel": "zpracovatel",
    "OrganizaceZpracovatele": "organizace",
    "DatumMereni": "2026-05-04",
    "DatumZpracovani": "2026-05-05",
    "AZI": "0000",
    "DatumOvereni": "2026-05-06",
    "CisloOvereni": "1/2026",
}


def sample(name, folder):
    """Return the path of a sample. One of ČÚZK's examples is unpacked into the folder."""
    if (DTM / name).exists():
        return DTM / name
    with zipfile.ZipFile(DTM / "v143_official_examples.zip") as archive:
        (folder / name).write_bytes(archive.read(name))
    return folder / name


def schema_faults(version, folder, *paths):
    """Return what xmllint says against the files, which is nothing if they are valid."""
    with zipfile.ZipFile(DTM / SCHEMAS[version]) as archive:
        archive.extractall(folder / version)
    schema = folder / version / "xsd" / "index" / "index_data.xsd"
    command = ["xmllint", "--nonet", "--nowarning", "--noout", "--schema", schema, *paths]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return done.stderr[-2000:] if done.returncode else ""


def meaning(records):
    """Count the records by all that they say, apart from their place in the file."""
    return Counter(
        record._replace(
            source=0, parts=record.spots, attributes=frozenset(record.attributes.items())
        )
        for record in records
    )
