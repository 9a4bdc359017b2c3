import io

import pytest
import xlsxwriter

from shiguchi.core.errors import InputError


@pytest.fixture(scope="session")
def workbook():
    """Makes an xlsx from `sheet name=rows`."""

    def make(**sheets):
        output = io.BytesIO()
        with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                for index, row in rows.items() if isinstance(rows, dict) else enumerate(rows):
                    sheet.write_row(index, 0, row)
        return output.getvalue()

    return make


@pytest.fixture(scope="session")
def refusal():
    """Calls a reader that must refuse, and gives {field: (code, candidates)}."""

    def call(read, *arguments, **keywords):
        with pytest.raises(InputError) as caught:
            read(*arguments, **keywords)
        assert caught.value.problems[0].message.render("ja") != caught.value.problems[0].message.render("en")
        return {problem.field: (problem.code, list(problem.candidates)) for problem in caught.value.problems}

    return call
