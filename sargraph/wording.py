"""Small pieces of English shared by messages and reports."""

from collections.abc import Iterable

_NUMBER_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def counted(number: int, singular: str, plural: str | None = None) -> str:
    """Return "1 gap" or "3 gaps"."""
    return f"{number} {noun_for(number, singular, plural)}"


def spelled(number: int, singular: str, plural: str | None = None) -> str:
    """Return "one gap" or "three gaps", and figures above ten."""
    word = _NUMBER_WORDS[number] if number < len(_NUMBER_WORDS) else str(number)
    return f"{word} {noun_for(number, singular, plural)}"


def noun_for(number: int, singular: str, plural: str | None = None) -> str:
    return singular if number == 1 else plural or f"{singular}s"


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    """Return "A, B and C"."""
    *first, last = list(items) or [""]
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def some_of(items: Iterable[str], most: int = 6) -> str:
    """Return "A, B and 5 more", or with semicolons where names such as "Ash, Joan" have commas."""
    items = list(dict.fromkeys(items))
    shown = items if len(items) <= most + 1 else [*items[:most], f"{len(items) - most} more"]
    return "; ".join(shown) if any("," in item for item in shown) else listed(shown)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def closest(word: str, choices: Iterable[str], most: int = 1, cutoff: float = 0.6) -> list[str]:
    """Return the choices that a word is most like, whatever their case, the likeliest first."""
    from difflib import get_close_matches

    by_folded = {choice.casefold(): choice for choice in sorted(choices)}
    return [by_folded[folded] for folded in get_close_matches(word[:100].casefold(), by_folded, most, cutoff)]


def did_you_mean(names: Iterable[str]) -> str | None:
    quoted = [f'"{name}"' for name in names]
    return f"Did you mean {listed(quoted, 'or')}?" if quoted else None


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """Return "Did you mean ...?" with the likeliest of a few choices, or None if none is like the word."""
    return did_you_mean(closest(word, choices))


def printable(text: str) -> str:
    """Show control characters as escapes, so that a user's text cannot drive a terminal."""
    if text.isprintable():
        return text
    return "".join(
        character if character.isprintable() else character.encode("unicode_escape").decode()
        for character in text
    )
