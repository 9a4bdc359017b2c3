"""Search that ignores case, character width and the kind of kana."""

from collections.abc import Iterable

from materials.library.categories import CATEGORIES
from materials.library.species import OTHER_NAMES, SPECIES, species_name
from shiguchi.core.numbers import fold_width
from shiguchi.core.text import LANGUAGES, Text

_HIRAGANA_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_DASHES = dict.fromkeys(map(ord, "‐‑–—−"), ord("-"))


def fold(text: str) -> str:
    return fold_width(text).casefold().translate(_HIRAGANA_TO_KATAKANA | _DASHES)


def _in_every_language(texts: Iterable[Text]) -> list[str]:
    return [text.render(language) for text in texts for language in LANGUAGES]


def search_text(*, category: str, key: str, name: Text, species: str) -> str:
    names = _in_every_language((name, species_name(species), CATEGORIES[category].name))
    return fold(" ".join(dict.fromkeys([key, *names, OTHER_NAMES.get(species, "")])))


def species_key(typed: str) -> str:
    """The library's key for a species named in either language; any other name stays as typed."""
    folded = fold(typed)
    for key, name in SPECIES.items():
        if folded == key or folded in map(fold, _in_every_language([name])):
            return key
    return typed
