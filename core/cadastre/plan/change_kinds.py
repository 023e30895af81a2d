"""The kinds of change, which a dialog offers without loading the plan's computation."""

from ...i18n import tr_later

AUTO = "auto"
DIVIDE, MOVE, MERGE = tr_later("divide"), tr_later("move"), tr_later("merge")
