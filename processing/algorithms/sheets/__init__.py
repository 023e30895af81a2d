"""Map-sheet indexes, and look-up by place and by name."""

from .assign_sheets import AssignSheets
from .import_names import ImportSheetNames
from .sheet_atlas.algorithm import SheetAtlas
from .sheet_index import SheetIndex
from .sheets_by_name.algorithm import SheetsByName

ALGORITHMS = (
    SheetIndex,
    AssignSheets,
    SheetsByName,
    SheetAtlas,
    ImportSheetNames,
)
