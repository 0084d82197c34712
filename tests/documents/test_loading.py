import pytest

from sargraph.documents import decode_text, load_document, text
from sargraph.errors import InputError


def load(content, name="file.yaml"):
    return load_document(content.encode(), name)


def refusal(content, name="file.yaml"):
    with pytest.raises(InputError) as raised:
        load(content, name)
    assert raised.value.place.file == name
    return raised.value


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_is_decoded_however_it_was_saved(encoding):
    assert decode_text("name: José Muñoz €".encode(encoding)) == "name: José Muñoz €"


def test_one_windows_byte_does_not_garble_utf_8():
    assert decode_text("Équipe d".encode() + b"\x92Ann") == "Équipe d\N{RIGHT SINGLE QUOTATION MARK}Ann"


@pytest.mark.parametrize("content", [b"\x89PNG\0\0\0\r", b"\xff\xfea", b"\x81\x8d"])
def test_what_is_not_text_is_refused(content):
    with pytest.raises(InputError, match="not text"):
        decode_text(content, "file")


def test_scalars_follow_yaml_1_2():
    data = load("[no, on, 2026-01-01, 1:30, 010, 1e3, true, ~, '7', !!str 7, -4]").data
    assert data == ["no", "on", "2026-01-01", "1:30", 10, 1000, True, None, "7", "7", -4]


def test_merge_keys_never_override_what_is_written():
    data = load("a: &a {x: 1, y: 1}\nb: {x: 2, <<: *a}\nc: {<<: *a, y: 3}").data
    assert (data["b"], data["c"]) == ({"x": 2, "y": 1}, {"x": 1, "y": 3})


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("name", ["file.yaml", "file.json"])
def test_a_value_is_found_by_its_line(name, line_end):
    document = load(line_end.join(['{"a": "[,{",', '"b": [1,', '{"c":', "2,", '"d": 3}]}']), name)
    lines = [
        document.place(*steps).line for steps in [["a"], ["b", 0], ["b", 1], ["b", 1, "d"], ["b", 1, "z"]]
    ]
    assert lines == [1, 2, 3, 5, 3]
    assert document.place("b", 1, "d").field == "b[2].d"


@pytest.mark.parametrize(
    ("content", "name", "line", "words"),
    [
        ("a: 1\nb: 2\na: 3", "f.yaml", 3, 'duplicate key "a" was already given on line 1'),
        ('{"a": {"b": 1,\n"\\u0062": 2}}', "f.json", 2, 'duplicate key "b"'),
        ("a: 1\nb: [1\nc: 2", "f.yaml", 3, "starts on line 2"),
        ("a:\n\tb: 1", "f.yaml", 2, "spaces, not tabs"),
        ("a: é\nb: \x07", "f.yaml", 2, "U+0007"),
        ('{"a": 1,\n}', "f.json", 2, "not valid JSON"),
        ('{"a": 1}\n2', "f.json", 2, "extra data"),
        ("a: !!python/name:os.getcwd ''", "f.yaml", 1, "tag"),
        ("a: &a [*a]", "f.yaml", 1, "alias *a"),
        ("? [a]\n: b", "f.yaml", 1, "key must be plain text"),
        ("a: 1\n---\nb: 2", "f.yaml", 3, "second document"),
        ("# nothing\n", "f.yaml", None, "empty"),
        ("", "f.json", None, "empty"),
        pytest.param("[" * 33 + "]" * 33, "f.yaml", 1, "nested", id="deep-yaml"),
        pytest.param("[" * 100_000, "f.json", 1, "nested", id="deep-json"),
        pytest.param("9" * 5_000, "f.json", 1, "too long", id="long-number"),
    ],
)
def test_a_fault_has_its_line_and_cause(content, name, line, words):
    error = refusal(content, name)
    assert error.place.line == line
    assert words in str(error)


def test_aliases_cannot_multiply_without_limit():
    levels = [f"a{number}: &a{number} [{', '.join([f'*a{number - 1}'] * 10)}]" for number in range(1, 12)]
    assert "200,000 values" in refusal("\n".join(["a0: &a0 x", *levels])).cause


def test_a_file_over_the_size_limit_is_refused(monkeypatch):
    monkeypatch.setattr(text, "MAX_BYTES", 10)
    assert load("a: 1234567").data == {"a": 1234567}
    assert "larger than the limit" in refusal("a: 12345678").cause
