"""The names of the SM 1:50000 blocks, which no rule gives: those known, and a user's own."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import KrovakError
from ..files import write_atomically
from ..findings import Finding
from ..i18n import tr
from ..text import fold, listed

FORMAT, VERSION = "krovak-sm-block-names", 1
FILE_NAME = "sm_block_names.json"


@dataclass(frozen=True)
class BlockName:
    """A block's name, such as Praha, and its code in the names of files, such as PRAH.

    `former` keeps the names and codes that an index replaced, so that they are still read.
    """

    name: str
    code: str | None = None
    former: tuple[str, ...] = ()

    def renamed(self, new: BlockName) -> BlockName:
        """Return the block under the `new` name and code, with the old ones among its former."""
        name = self.name if fold(new.name) == fold(self.name) else new.name
        code = new.code or self.code
        past = (*self.former, *new.former, self.name, self.code)
        former = dict.fromkeys(old for old in past if old and old not in (name, code))
        return replace(self, name=name, code=code, former=tuple(former))


KNOWN = {
    "0210": BlockName("Tanvald", "TANV"),
    "0302": BlockName("Kraslice", "KRAS"),
    "0401": BlockName("Aš", "AS"),
    "0504": BlockName("Jesenice", "JESE"),
    "0506": BlockName("Kladno"),
    "0507": BlockName("Kralupy nad Vltavou", "KRAV"),
    "0606": BlockName("Beroun", "BERO"),
    "0607": BlockName("Praha", "PRAH"),
    "0707": BlockName("Benešov", "BENE"),
    "0806": BlockName("Krásná Hora", "KRAH"),
    "0811": BlockName("Hlinsko", "HLIN"),
    "0817": BlockName("Opava", "OPAV"),
    "0818": BlockName("Bohumín", "BOHU"),
    "0819": BlockName("Dolní Marklovice", "DMAR"),
    "0905": BlockName("Blatná", "BLAT"),
    "0918": BlockName("Ostrava", "OSTR"),
    "0919": BlockName("Český Těšín", "CTES"),
    "1003": BlockName("Hartmanice", "HART"),
    "1011": BlockName("Velké Meziříčí"),
    "1012": BlockName("Bystřice nad Pernštejnem"),
    "1013": BlockName("Boskovice"),
    "1014": BlockName("Prostějov"),
    "1015": BlockName("Olomouc", "OLOM"),
    "1017": BlockName("Nový Jičín"),
    "1018": BlockName("Frýdlant nad Ostravicí"),
    "1111": BlockName("Náměšť nad Oslavou"),
    "1112": BlockName("Tišnov"),
    "1113": BlockName("Blansko", "BLAN"),
    "1114": BlockName("Vyškov", "VYSK"),
    "1115": BlockName("Kroměříž"),
    "1116": BlockName("Bystřice pod Hostýnem"),
    "1117": BlockName("Vsetín"),
    "1118": BlockName("Makov"),
    "1212": BlockName("Moravský Krumlov"),
    "1213": BlockName("Brno"),
    "1214": BlockName("Bučovice"),
    "1215": BlockName("Napajedla"),
    "1216": BlockName("Zlín"),
    "1314": BlockName("Kyjov"),
    "1315": BlockName("Uherské Hradiště"),
    "1323": BlockName("Poprad"),
}


def merged(old: Mapping[str, BlockName], new: Mapping[str, BlockName]) -> dict[str, BlockName]:
    """Return the blocks of both by their numbers.

    The `new` names win, and the old are still read.
    """
    renamed = {n: old[n].renamed(block) if n in old else block for n, block in new.items()}
    return {**old, **renamed}


def import_findings(known: Mapping[str, BlockName], new: Mapping[str, BlockName]) -> list[Finding]:
    """Return a warning for each block that `new` renames, and one for names that it doubles."""
    findings = []
    for number, block in new.items():
        if number in known and fold(known[number].name) != fold(block.name):
            text = tr(
                "Block {number} was {old} and is now {new}. Both names are still read.",
                number=number,
                old=known[number].name,
                new=block.name,
            )
            findings.append(Finding.warning(text, number))
    counts = Counter(fold(block.name) for block in merged(known, new).values())
    if doubled := [block.name for block in new.values() if counts[fold(block.name)] > 1]:
        text = tr(
            "Names that now belong to several blocks: {names}. If that is a mistake, import the "
            "right names.",
            names=listed(doubled),
        )
        findings.append(Finding.warning(text))
    return findings


def load(path: Path) -> dict[str, BlockName]:
    """Return the stored blocks, or none if there is no file. A damaged or newer file is refused."""
    try:
        stored = json.loads(path.read_text(encoding="utf-8-sig"))
        if stored["format"] != FORMAT or stored["version"] != VERSION:
            raise ValueError(f"{stored['format']} {stored['version']}")
        return {
            number: BlockName(
                entry["name"].strip(),
                entry["code"] and entry["code"].strip(),
                tuple(old.strip() for old in entry["former"]),
            )
            for number, entry in stored["blocks"].items()
        }
    except FileNotFoundError:
        return {}
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise KrovakError(
            tr(
                "The sheet names in {path} are damaged, or come from a newer plugin ({cause}). "
                "Update the plugin, or move the file away and import the index again.",
                path=path,
                cause=error,
            )
        ) from None


def save(path: Path, blocks: Mapping[str, BlockName]) -> None:
    """Store the blocks. The old file stays until the new one is whole."""
    write_atomically(path, encoded(blocks))


def encoded(blocks: Mapping[str, BlockName]) -> bytes:
    """Return the blocks as the JSON that `load` reads."""
    entries = {
        number: {"name": block.name, "code": block.code, "former": block.former}
        for number, block in sorted(blocks.items())
    }
    stored = {"format": FORMAT, "version": VERSION, "blocks": entries}
    return json.dumps(stored, ensure_ascii=False, indent=1).encode()
