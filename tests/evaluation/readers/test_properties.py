import json

import numpy as np
from hypothesis import example, given, settings
from hypothesis import strategies as st

from evaluation.readers import ReadOptions, preview, read_record, read_records, read_rows
from shiguchi.core.errors import InputError

PIECES = [
    *["Load (kN)", "Disp mm", "荷重", "mm", "N", "Max", "NaN", "1", "0.5", "1,500", "-2", "1e308", "10:00"],
    *[",", ",", ";", "\t", " ", "\n", "\n", "\r", '"', "\0", "\u3000", "\x1c", "#", "(", "1,2\n", "3 4\n"],
]
TABLE_LIKE = st.builds(
    lambda header, pieces: (header + "".join(pieces)).encode(),
    st.sampled_from(
        ["", "Disp mm,Load kN\n0,0\n1,1\n", "u F\n0 0\n1 1\n", "t;Disp m;Load kN\n0;0;0\n1;1;1\n"]
    ),
    st.lists(st.sampled_from(PIECES), max_size=40),
)
ANSWERS = ReadOptions(displacement_column=1, load_column=2, displacement_unit="m", load_unit="kN")


@settings(max_examples=400)
@given(st.binary(max_size=200) | TABLE_LIKE, st.sampled_from([ReadOptions(), ANSWERS]))
@example(b"Disp m,Load kN\n0,0\n1e308,1", ReadOptions())
def test_any_bytes_give_a_result_or_an_input_error(data, options):
    for read in (
        lambda: preview(data, options).as_json(),
        lambda: read_rows(data).rows,
        lambda: [
            [r.read.as_json(), r.load_kn.tolist(), r.displacement_mm.tolist()]
            for r in read_records(data, options)
        ],
    ):
        try:
            reply = read()
        except InputError as error:
            reply = error.as_json()
        assert json.dumps(reply, allow_nan=False, ensure_ascii=False).encode()


@given(
    points=st.lists(st.tuples(*[st.integers(-(10**8), 10**8)] * 2), min_size=2, max_size=30),
    codec=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932"]),
    style=st.sampled_from([",.", ", .", "\t.", ";.", " .", ";,", "\t,", " ,"]),
    ending=st.sampled_from(["\n", "\r\n", "\r", "\r\r\n"]),
    title=st.sampled_from([[], ["試験 No.1"], ["引張試験, 2020", "", "速度 2 mm/min"]]),
    empty_row=st.integers(0, 40),
)
def test_how_a_file_is_saved_changes_nothing(points, codec, style, ending, title, empty_row):
    separator, mark = style[:-1], style[-1]
    values = np.array(points) / 10_000
    lines = [separator.join(f"{value:.4f}".replace(".", mark) for value in row) for row in values]
    lines = [*title, separator.join(["変位(mm)", "荷重(kN)"]), *lines]
    lines.insert(empty_row, "")
    record = read_record(ending.join(lines).encode(codec))
    assert np.array_equal(np.column_stack([record.displacement_mm, record.load_kn]), values)
    assert record.warnings == []


@given(
    st.lists(
        st.sampled_from(["1.5,2", "1.5,2", "3,", ",4", "NaN,1", "stop", "x,1", '"5",6', "", ","]), max_size=30
    )
)
def test_every_filled_row_is_read_or_counted(lines):
    read = read_record("\n".join(["Disp mm,Load kN", "0,0", "1,1", *lines]).encode()).read
    assert read.rows == 2 + lines.count("1.5,2") + lines.count('"5",6')
    assert read.rows + read.rows_skipped == 2 + sum(bool(line.strip(",")) for line in lines)
