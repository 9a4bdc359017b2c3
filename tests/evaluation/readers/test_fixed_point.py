import pytest
from hypothesis import given
from hypothesis import strategies as st

from evaluation.readers.fixed_point import fixed_point_values

NUMBER = st.from_regex(r"-?[0-9]{0,7}\.[0-9]{1,7}", fullmatch=True)


@given(st.lists(st.tuples(NUMBER, NUMBER), min_size=1, max_size=8), st.sampled_from(["\n", "\r\n"]))
def test_gives_exactly_what_float_gives(rows, ending):
    raw = "".join(",".join(row) + ending for row in rows).encode()
    assert fixed_point_values(raw, ",", ".", 2).tolist() == [[float(cell) for cell in row] for row in rows]


@pytest.mark.parametrize(
    "text",
    [
        *[
            "1.5,.-5",
            "1.5,2.5 ",
            "1.5,2. 5",
            "1.5,2.5e3",
            "1.5,2.5x",
            "1.5,2",
            "1.2.3,4",
            "4,1.2.3",
            "1.5,1-2.5",
        ],
        *["1.5\n2.5", "1.5,2.5,3.5\n4.5", "1.5,0.1234567890123456789", "1.5,2.5\r3", "1.5,2.5_0", ""],
    ],
)
def test_leaves_anything_else_to_the_other_parsers(text):
    assert fixed_point_values(f"{text}\n".encode(), ",", ".", 2) is None
