"""What the dialog, the panel and the log all say of a plan's hand-in."""

from ...core.i18n import tr_later

NOT_TRIED = tr_later(
    "Nobody has tried this program's change file or papers at a cadastral office. Ask the office "
    "for a trial import of your first change file."
)
