from pathlib import Path

from compliance.tables.definitions import TABLE_NAMES, columns_of, definition, word_for


def test_no_spelling_means_two_things():
    for name, words in definition()["words"].items():
        for word, spellings in words.items():
            assert {word_for(name, text) for text in (word, *spellings)} == {word}


def test_every_column_is_explained():
    manual = (Path(__file__).parents[2] / "docs/tables.md").read_text(encoding="utf-8")
    for table in TABLE_NAMES:
        for column in columns_of(table).values():
            assert set(column.help) == {"en", "zh"}
            assert f"| `{column.name}` | {column.zh} |" in manual
