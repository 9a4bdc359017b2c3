"""Reads and writes the API's JSON: bounded in depth and in parts, and with no key given twice."""

import codecs
import json
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import IO, Any

from django.conf import settings
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser, JSONParser
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request

from shiguchi.core.errors import NO_FIELD, InputError, TooLargeError
from shiguchi.core.text import _

# Besides UTF-8. Python knows others, such as punycode, that take hours over a large body.
CHARSETS = {
    "ascii",
    "iso8859-1",
    "cp1252",
    "shift_jis",
    "cp932",
    "euc_jp",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
}


class Parser(BaseParser):
    """Not a JSONParser: DRF holds those to the size of a form, and `body_limit` decides that by route."""

    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        return parse_json(_text_of(stream, (parser_context or {}).get("encoding") or "utf-8"))


class Negotiation(DefaultContentNegotiation):
    """Puts `Parser` in the place of DRF's, so that a view that lists its own parsers has the limits too."""

    def select_parser(self, request: Request, parsers: Iterable[BaseParser]) -> BaseParser | None:
        parser = super().select_parser(request, parsers)
        return Parser() if isinstance(parser, JSONParser) else parser


class Renderer(JSONRenderer):
    def render(self, data: Any, *args: Any, **kwargs: Any) -> bytes:
        try:
            return super().render(data, *args, **kwargs)
        except UnicodeEncodeError:  # an error may quote a lone surrogate from the request
            return json.dumps(data, cls=self.encoder_class).encode()


def parse_json(text: str) -> Any:
    """NaN and Infinity are let through, so that the error can name their field."""
    containers = text.count("[") + text.count("{")
    if (
        containers > settings.MAX_JSON_CONTAINERS
        or text.count(",") > settings.MAX_JSON_VALUES
        or text.count('"') > 2 * settings.MAX_JSON_STRINGS
    ):
        message = _(
            "The JSON has more than {values:,} values, {texts:,} strings or {nested:,} arrays and objects.",
            values=settings.MAX_JSON_VALUES,
            texts=settings.MAX_JSON_STRINGS,
            nested=settings.MAX_JSON_CONTAINERS,
        )
        raise TooLargeError(NO_FIELD, "too_many_values", message)
    try:
        data = json.loads(text, object_pairs_hook=_object)
    except RecursionError:
        raise _too_deep() from None
    except json.JSONDecodeError as error:
        message = _("The JSON is not valid at line {line}, column {at}.", line=error.lineno, at=error.colno)
        raise InputError(NO_FIELD, "parse_error", message) from None
    except InputError:
        raise
    except ValueError:
        raise InputError(NO_FIELD, "parse_error", _("A number in the JSON has too many digits.")) from None
    if containers > settings.MAX_JSON_DEPTH and _depth(data) > settings.MAX_JSON_DEPTH:
        raise _too_deep()
    return data


def _text_of(stream: IO[bytes], charset: str) -> str:
    charset = codecs.lookup(charset).name
    try:
        return stream.read().decode(charset if charset in CHARSETS else "utf-8-sig")
    except UnicodeError:
        raise InputError(NO_FIELD, "parse_error", _("Send the JSON in UTF-8.")) from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(pairs) > settings.MAX_JSON_KEYS:
        message = _("A JSON object has more than {limit} keys.", limit=settings.MAX_JSON_KEYS)
        raise TooLargeError(NO_FIELD, "too_many_keys", message)
    result = dict(pairs)
    if len(result) < len(pairs):
        [(key, _count)] = Counter(key for key, _value in pairs).most_common(1)
        raise InputError(key or NO_FIELD, "duplicate_field", _("This key appears twice in one JSON object."))
    return result


def _depth(data: Any) -> int:
    depth, level = 0, [data] if isinstance(data, dict | list) else []
    while level:
        depth += 1
        level = [
            inner
            for outer in level
            for inner in (outer.values() if type(outer) is dict else outer)
            if type(inner) is dict or type(inner) is list
        ]
    return depth


def _too_deep() -> InputError:
    message = _("The JSON is nested more than {limit} levels deep.", limit=settings.MAX_JSON_DEPTH)
    return InputError(NO_FIELD, "too_deep", message)
