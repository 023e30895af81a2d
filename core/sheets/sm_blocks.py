"""The names of the SM 1:50000 blocks, which no rule gives: those known, and a user's own."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import KrovakError
from ..files import write_atomically
from ..i18n import tr
from ..text import fold

FORMAT, VERSION = "krovak-sm-block-names", 1
FILE_NAME = "sm_block_names.json"


@dataclass(frozen=True)
class Block:
    """`former` keeps the names and codes that an index replaced, so that they are still read."""

    name: str
    code: str | None = None
    former: tuple[str, ...] = ()

    def renamed(self, new: Block) -> Block:
        name = self.name if fold(new.name) == fold(self.name) else new.name
        code = new.code or self.code
        past = (*self.former, *new.former, self.name, self.code)
        former = dict.fromkeys(old for old in past if old and old not in (name, code))
        return replace(self, name=name, code=code, former=tuple(former))


KNOWN = {
    "0210": Block("Tanvald", "TANV"),
    "0302": Block("Kraslice", "KRAS"),
    "0401": Block("Aš", "AS"),
    "0504": Block("Jesenice", "JESE"),
    "0506": Block("Kladno"),
    "0507": Block("Kralupy nad Vltavou", "KRAV"),
    "0606": Block("Beroun", "BERO"),
    "0607": Block("Praha", "PRAH"),
    "0707": Block("Benešov", "BENE"),
    "0806": Block("Krásná Hora", "KRAH"),
    "0811": Block("Hlinsko", "HLIN"),
    "0817": Block("Opava", "OPAV"),
    "0818": Block("Bohumín", "BOHU"),
    "0819": Block("Dolní Marklovice", "DMAR"),
    "0905": Block("Blatná", "BLAT"),
    "0918": Block("Ostrava", "OSTR"),
    "0919": Block("Český Těšín", "CTES"),
    "1003": Block("Hartmanice", "HART"),
    "1011": Block("Velké Meziříčí"),
    "1012": Block("Bystřice nad Pernštejnem"),
    "1013": Block("Boskovice"),
    "1014": Block("Prostějov"),
    "1015": Block("Olomouc", "OLOM"),
    "1017": Block("Nový Jičín"),
    "1018": Block("Frýdlant nad Ostravicí"),
    "1111": Block("Náměšť nad Oslavou"),
    "1112": Block("Tišnov"),
    "1113": Block("Blansko", "BLAN"),
    "1114": Block("Vyškov", "VYSK"),
    "1115": Block("Kroměříž"),
    "1116": Block("Bystřice pod Hostýnem"),
    "1117": Block("Vsetín"),
    "1118": Block("Makov"),
    "1212": Block("Moravský Krumlov"),
    "1213": Block("Brno"),
    "1214": Block("Bučovice"),
    "1215": Block("Napajedla"),
    "1216": Block("Zlín"),
    "1314": Block("Kyjov"),
    "1315": Block("Uherské Hradiště"),
    "1323": Block("Poprad"),
}


def merged(old: Mapping[str, Block], new: Mapping[str, Block]) -> dict[str, Block]:
    renamed = {n: old[n].renamed(block) if n in old else block for n, block in new.items()}
    return {**old, **renamed}


def load(path: Path) -> dict[str, Block]:
    """The stored blocks; none if there is no file."""
    try:
        stored = json.loads(path.read_text(encoding="utf-8-sig"))
        if stored["format"] != FORMAT or stored["version"] != VERSION:
            raise ValueError(f"{stored['format']} {stored['version']}")
        return {
            number: Block(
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


def save(path: Path, blocks: Mapping[str, Block]) -> None:
    write_atomically(path, encoded(blocks))


def encoded(blocks: Mapping[str, Block]) -> bytes:
    entries = {
        number: {"name": block.name, "code": block.code, "former": block.former}
        for number, block in sorted(blocks.items())
    }
    stored = {"format": FORMAT, "version": VERSION, "blocks": entries}
    return json.dumps(stored, ensure_ascii=False, indent=1).encode()
