"""The words of a hand-in's PDF files, as they are read back."""

import re
import subprocess
from functools import cache

from krovak_toolbox.core.job.in_czech.retelling import read_catalogue
from krovak_toolbox.processing.algorithms.cadastre.geometric_plan.papers import folder as hand_in
from support import ROOT


def text_of(path):
    read = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    return re.sub("[ \u00a0]+", " ", read.stdout.decode())


def texts_in(folder):
    """By the last word of a file's name, and "GP" for the plan."""
    return {
        re.sub(r"^\d+$", "GP", path.stem.rpartition("_")[2]): text_of(path)
        for path in folder.glob("*.pdf")
    }


@cache
def only_english():
    czech = read_catalogue((ROOT / "i18n" / "krovak_cs.qm").read_bytes())
    known = (re.sub(r"\{.*?\}|krovak:\w+", "", text) for text in czech.values())
    return words_of(" ".join(czech)) - words_of(" ".join(known)) | {"the", "point", "page", "and"}


def words_of(text):
    return set(re.findall(r"(?<![\w.])[^\W\d_]{3,}(?!\w|\.\w)", text.lower()))


def check_czech_and_small(folder):
    for path in folder.glob("*.pdf"):
        title = re.search(rb'"x-default">(.*?)<', path.read_bytes())[1].decode()
        assert words_of(f"{title} {text_of(path)}") & only_english() == set(), path.name
        assert path.stat().st_size < hand_in.LARGEST_FILE
