from hypothesis import given
from hypothesis import strategies as st

from sargraph.reports.fitted_table import fitted_table

cells = st.lists(st.text("ab-/", min_size=1, max_size=40), max_size=12).map(" ".join)


@given(st.lists(st.tuples(cells, cells, cells), min_size=1, max_size=4), st.integers(60, 120))
def test_it_fits_and_keeps_every_word_whole(rows, width):
    lines = fitted_table(["one", "two", "three"], rows, width)
    assert all(len(line) <= width for line in lines)
    assert {word for row in rows for cell in row for word in cell.split()} <= set(" ".join(lines).split())


def test_a_table_that_cannot_fit_becomes_a_list_of_fields():
    long = "x" * 30
    assert fitted_table(["id", "name"], [[long, long], ["b", ""]], 40) == [
        f"id    {long}",
        f"name  {long}",
        "",
        "id    b",
    ]


def test_with_no_width_a_row_is_one_line():
    assert len(fitted_table(["id", "why"], [["a", "word " * 99]], None)) == 3
