"""The options of an evaluation as a Django form."""

from collections.abc import Iterable
from typing import Any

from django import forms

from evaluation.curves import METHODS, SIDES, TEST_TYPES
from evaluation.options import DESCRIPTIONS, FLAGS, PARSERS, READING_FIELDS, RULE_FIELDS, Options
from evaluation.readers import DECIMALS, DISPLACEMENT_UNITS, ENCODINGS, LOAD_UNITS
from shiguchi.core.errors import InputError
from shiguchi.core.text import _

AUTOMATIC = _("Automatic")
DECIMAL_LABELS = dict(zip(DECIMALS, ("1.5", "1,5"), strict=True))
CHOICES: dict[str, dict[str, Any]] = {
    "test_type": {name: protocol.label for name, protocol in TEST_TYPES.items()},
    "method": {"": _("Standard for the test"), **METHODS},
    "side": {"": _("The side that went further"), **SIDES},
    "displacement_unit": {"": AUTOMATIC} | {unit: unit for unit in DISPLACEMENT_UNITS},
    "load_unit": {"": AUTOMATIC} | {unit: unit for unit in LOAD_UNITS},
    "encoding": {"": AUTOMATIC} | {encoding: encoding for encoding in ENCODINGS},
    "decimal": {"": AUTOMATIC, **DECIMAL_LABELS},
}


class OptionsForm(forms.Form):
    """After `is_valid()`, `options` is set. `only` names the fields to show; `initial` takes `as_json()`."""

    options: Options

    def __init__(self, *args: Any, only: Iterable[str] = RULE_FIELDS + READING_FIELDS, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.option_names = tuple(only)
        self.fields.update({name: _field(name) for name in self.option_names})
        self.initial = {name: as_typed(value) for name, value in self.initial.items()}

    def clean(self) -> None:
        if self.errors:
            return
        try:
            self.options = Options.from_json({name: self.cleaned_data[name] for name in self.option_names})
        except InputError as error:
            for problem in error.problems:
                self.add_error(problem.field if problem.field in self.fields else None, str(problem.message))


def as_typed(value: Any) -> Any:
    """An option's value as a user would type it; runs of points become ranges."""
    if isinstance(value, float):
        return f"{value:.12g}"
    if not isinstance(value, list):
        return value
    runs: list[list[Any]] = []
    for item in value:
        if runs and isinstance(item, int) and runs[-1][-1] == item - 1:
            runs[-1][1:] = [item]
        else:
            runs.append([as_typed(item)])
    return ", ".join("-".join(map(str, run)) for run in runs)


def _field(name: str) -> forms.Field:
    label, help_text = DESCRIPTIONS[name]
    common: dict[str, Any] = {"label": str(label), "help_text": str(help_text), "required": False}
    if name in CHOICES:
        return forms.ChoiceField(choices=[(key, str(text)) for key, text in CHOICES[name].items()], **common)
    if name in FLAGS:
        return forms.BooleanField(**common)
    is_number = PARSERS.get(name) == PARSERS["load_factor"]
    return forms.CharField(widget=forms.TextInput({"inputmode": "decimal"} if is_number else {}), **common)
