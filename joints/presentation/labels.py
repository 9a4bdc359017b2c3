"""Names that depend on the check."""

from shiguchi.core.text import Text, _


def capacity_label(standard: object) -> Text:
    """What the demand is set against. Eurocode 5 has no allowable load: its loads are factored."""
    return _("Design resistance") if standard == "ec5" else _("Allowable load")
