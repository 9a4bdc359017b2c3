"""The registry of kinds, in the order of the home page."""

from typing import Any

from joints.calc.kind import Kind
from joints.kinds import bolt, clt
from joints.kinds.dowel import DOWEL
from joints.kinds.kanawa import KANAWA
from shiguchi.core.errors import InputError
from shiguchi.core.text import _

KINDS: dict[str, Kind] = {kind.slug: kind for kind in (*bolt.KINDS, DOWEL, KANAWA, *clt.KINDS)}


def find_kind(slug: Any) -> Kind:
    if isinstance(slug, str) and slug in KINDS:
        return KINDS[slug]
    message = _("The kind must be one of: {kinds}.", kinds=", ".join(KINDS))
    raise InputError("kind", "unknown_kind", message, list(KINDS))
