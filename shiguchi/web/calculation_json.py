"""Writes calculations as JSON, since the standard library is slow over the 30 kB of a working."""

from collections.abc import Mapping
from typing import Any

import orjson

from shiguchi.web.json_bodies import Renderer


class CalculationRenderer(Renderer):
    """For routes whose successful replies hold only finite numbers: orjson would write a NaN as null."""

    def render(
        self,
        data: Any,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        context = renderer_context or {}
        succeeded = "response" in context and context["response"].status_code == 200
        if succeeded and not self.get_indent(accepted_media_type or "", context):
            try:
                return orjson.dumps(data, default=_plain_float)
            except TypeError:  # such as a lone surrogate in a user's text
                pass
        return super().render(data, accepted_media_type, renderer_context)


def _plain_float(value: object) -> float:
    if not isinstance(value, float):
        raise TypeError
    return float(value)
