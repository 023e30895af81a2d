"""The choices that the algorithm offers and its run reads."""

from .....core.i18n import tr_later

BY_LENGTH, BY_SETUPS = tr_later("by length"), tr_later("by set-ups")
