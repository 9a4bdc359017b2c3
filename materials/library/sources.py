"""Where the library's values come from, besides the test publications."""

from shiguchi.core.citations import CLT_REPORT_2020, Source
from shiguchi.core.text import Text, _

SAWN_STRENGTHS = _("Ministry of Construction notification 1452 (2000)")
BASE_STRENGTHS = _("MLIT notification 1024 (2001)")
AIJ_MODULI = _("AIJ standard for timber structures, design data")
NOMINAL_MODULUS = _("Nominal modulus of the JAS grade")


def table(number: str, source: Source = CLT_REPORT_2020) -> Text:
    return source.at(_("table {number}", number=number))
