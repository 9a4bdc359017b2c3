"""Every string has its Japanese. A failure prints the entries to add to a file of `locale/ja/`."""

import ast
import re
from collections import defaultdict
from functools import cache
from pathlib import Path

import polib
from django.utils.translation.template import templatize

ROOT = Path(__file__).parent.parent
PACKAGES = ("shiguchi", "accounts", "materials", "evaluation", "joints")
MARKERS = {"_", "gettext", "gettext_lazy", "gettext_noop", "ngettext", "ngettext_lazy"}
CONTEXT_MARKERS = {"pgettext", "pgettext_lazy"}
STRING = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
TEMPLATE_CALL = re.compile(rf"\b(?:n?gettext|pgettext|_)\({STRING}(?:, {STRING})?")
HOLE = re.compile(r"%\(\w+\)[sd]|\{\w+[^{}]*\}")


def marked(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            count = 2 if node.func.id in CONTEXT_MARKERS else int(node.func.id in MARKERS)
            if count:
                parts = node.args[:count]
                assert all(isinstance(part, ast.Constant) for part in parts), ast.unparse(node)
                yield "\x04".join(part.value for part in parts)


@cache
def messages_in_source():
    found = {}
    for package in PACKAGES:
        for path in (ROOT / package).rglob("*.py"):
            found.update(dict.fromkeys(marked(ast.parse(path.read_text("utf-8"))), path))
    for path in (ROOT / "templates").rglob("*.html"):
        for call in TEMPLATE_CALL.findall(templatize(path.read_text("utf-8"))):
            found.update(dict.fromkeys(marked(ast.parse(f"{call})")), path))
    return found


@cache
def entries():
    return [(path, entry) for path in sorted(ROOT.glob("locale/ja/*.po")) for entry in polib.pofile(path)]


def japanese(entry):
    return entry.msgstr or entry.msgstr_plural.get(0, "")


def test_no_japanese_string_is_missing():
    translated = {entry.msgid_with_context for _, entry in entries() if entry.translated()}
    missing = [
        f"# {path.relative_to(ROOT)}\n{polib.POEntry(msgid=message)}"
        for message, path in messages_in_source().items()
        if message not in translated
    ]
    assert not missing, "\n" + "\n".join(missing)


def test_no_translation_is_left_over():
    used = messages_in_source()
    unused = [
        f"{path.name}: {entry.msgid}" for path, entry in entries() if entry.msgid_with_context not in used
    ]
    assert not unused, "\n" + "\n".join(unused)


def test_a_string_has_one_translation():
    readings = defaultdict(dict)
    for path, entry in entries():
        readings[entry.msgid_with_context][japanese(entry)] = path.name
    assert {message: found for message, found in readings.items() if len(found) > 1} == {}


def test_translations_keep_their_placeholders():
    changed = [
        entry.msgid
        for _, entry in entries()
        if set(HOLE.findall(entry.msgid_plural or entry.msgid)) != set(HOLE.findall(japanese(entry)))
    ]
    assert changed == []
