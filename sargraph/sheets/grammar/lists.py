"""Splits a cell into names, though a name may itself hold a comma, a slash or an "and"."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import permutations

from sargraph import vocabulary as v
from sargraph.catalogue import Catalogue
from sargraph.catalogue.names import expand_course_list, is_course
from sargraph.sheets.grammar.marks import is_dash, says_no, status_of, type_number
from sargraph.sheets.grammar.statements import read_statement
from sargraph.sheets.grammar.words import mentions, says

_OUTSIDE_BRACKETS = r"(?![^()\[\]]{0,200}[)\]])"
_SEPARATOR = re.compile(rf"[;\n|•]{_OUTSIDE_BRACKETS}")
_COMMA = re.compile(rf",{_OUTSIDE_BRACKETS}")
_JOINER = re.compile(rf"(?:/| and |&|\+){_OUTSIDE_BRACKETS}", re.I)
_BULLET = re.compile(r"^(?:[-*] |and )")
_GAP = re.compile(r"\s*[(\[]|(?:\s*[,:;]|\s+[-\N{EN DASH}\N{EM DASH}])\s*|\s+")
_LABEL = re.compile(r"(?:^|(?<=[;,.\n|])) ?([a-z][a-z ]{1,30}):\s*(?=([^;,\n|]*))", re.I)
_QUALIFIER = re.compile(r"\(|(?:exp(?:ir\w+)?|level|type|not|until)\b", re.I)
_MOST_COMMAS_IN_A_NAME = 8
_LONGEST_ENTRY = 300


class Lists:
    """Reads lists by the names that a catalogue knows. A roster repeats a few names, so all is remembered."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue, self.names = catalogue, catalogue.names
        self.entries = lru_cache(maxsize=None)(self._entries)
        self.name_and_remark = lru_cache(maxsize=None)(self._name_and_remark)
        self.read = lru_cache(maxsize=None)(catalogue.names.read)
        self.is_course = lru_cache(maxsize=None)(self._is_course)
        self.keys_of = lru_cache(maxsize=None)(self._keys_of)
        self.is_spelling = lru_cache(maxsize=None)(self._is_spelling)

    def is_known(self, kind: str, name: str) -> bool:
        return self.is_spelling(kind, name) or self.read(kind, name).reading == "known"

    def is_meant(self, kind: str, name: str) -> bool:
        """Return whether a name is known, likely or a rank."""
        if sum(map(str.isalpha, name)) < 2 or len(name) > _LONGEST_ENTRY:
            return False
        found = self.read(kind, name)
        return found.reading != "unknown" or found.is_rank

    def is_entry(self, kind: str, text: str) -> bool:
        """Return whether a text is a known name, with or without a remark."""
        return self.is_spelling(kind, self.name_and_remark(kind, text.strip())[0])

    def remarked(self, kind: str, text: str, commas: bool = True) -> list[tuple[str, str]]:
        """Return each name in a cell with its remark, which is empty if it has none."""
        return [self.name_and_remark(kind, entry) for entry in self.entries(kind, text, commas)]

    def implies(self, terms: Sequence[str], others: Sequence[str]) -> bool:
        return set(others) <= set[str]().union(*(self.catalogue.terms[iri].closure for iri in terms))

    def are_alike(self, kind: str, one: str, other: str) -> bool:
        """Return whether two names are the same, or one is a sort of the other."""
        mine, theirs = self.read(kind, one).terms, self.read(kind, other).terms
        if not (mine and theirs):
            return self.names.key(one) == self.names.key(other)
        return self.implies(mine, theirs) or self.implies(theirs, mine)

    def _keys_of(self, name: str) -> tuple[str, ...]:
        """Return the qualifications that a name stands for, or else what its spellings share."""
        return self.read(v.QUALIFICATION, name).terms or (self.names.key(name),)

    def _is_course(self, name: str) -> bool:
        terms = self.read(v.QUALIFICATION, name).terms
        return is_course(name) or (bool(terms) and all(is_course(self.catalogue.label(iri)) for iri in terms))

    def _is_spelling(self, kind: str, name: str) -> bool:
        """Return whether a name is exactly a term's. A list of several names might pass for being known."""
        courses = expand_course_list(name) if kind == v.QUALIFICATION else []
        return bool(self.names.find(kind, name)) or (len(courses) > 1 and "," not in courses[0])

    def _entries(self, kind: str, text: str, commas: bool = True) -> tuple[str, ...]:
        """Return the names in a cell, each with any remark that follows it. A cell that says no has none."""
        if says_no(text):
            return ()
        if "\n" in text and self.is_spelling(kind, text):  # one name, wrapped
            return (" ".join(text.split()),)
        return tuple(
            f"{entry} ({label})" if label else entry
            for label, part in self._labelled_parts(kind, text)
            for entry in self._split(kind, part, commas or bool(label))
        )

    def _labelled_parts(self, kind: str, text: str) -> Iterator[tuple[str, str]]:
        """Yield each label with its part. In "EMT; Expired: CPR, WFR" it bears on all that follows."""
        label, start = "", 0
        for found in _LABEL.finditer(text):
            words, following = found.groups()
            is_plain = status_of(words) == "active" or says(words, "labels.held")
            is_qualified = status_of(words) or says_no(words) or mentions(words, "labels.not_held")
            takes_away = is_qualified and not is_plain
            if (is_plain or takes_away) and (not found.start() or self.is_entry(kind, following)):
                yield label, text[start : found.start()]
                label, start = "" if is_plain else words, found.end()
            elif takes_away and not re.search(r"\d", following) and not read_statement(following):
                yield label, text[start : found.end(2)]  # it may as well be about the name before it
                label, start = words, found.end(2)
        yield label, text[start:]

    def _split(self, kind: str, text: str, commas: bool) -> tuple[str, ...]:
        entries: list[str] = []
        for chunk in _SEPARATOR.split(text):
            parted = _COMMA.split(chunk) if commas else [chunk]
            pieces = (_BULLET.sub("", piece.strip()) for piece in parted)
            filled = [piece for piece in pieces if piece and not is_dash(piece)]
            for entry in self._longest_names(kind, filled):
                if entries and self._qualifies(kind, entry, entries[-1]):
                    entries[-1] += f", {entry}"
                else:
                    entries.append(entry)
        return tuple(part for entry in entries for part in self._joined_names(kind, entry))

    def _name_and_remark(self, kind: str, entry: str) -> tuple[str, str]:
        """Part "EMT (exp 3/2027)" into the name and the remark, which is empty if there is none."""
        if self.is_spelling(kind, entry) or len(entry) > _LONGEST_ENTRY:
            return entry, ""
        cuts = [(entry[: gap.start()], entry[gap.end() :], gap[0]) for gap in _GAP.finditer(entry)]
        cuts = [cut for cut in cuts if cut[0] and not type_number(cut[1]) and read_statement(cut[1])]
        known = [cut for cut in reversed(cuts) if self.is_spelling(kind, cut[0])]
        known += [cut for cut in cuts if re.search(r"\d", cut[1]) and self.is_known(kind, cut[0])]
        # After an unknown name, a last word such as "training" is more likely part of the name.
        name, remark, _ = next(iter(known + [cut for cut in cuts if cut[2].strip()]), (entry, "", ""))
        return name, remark.strip(" )]") if "(" not in remark else remark

    def _longest_names(self, kind: str, pieces: list[str]) -> Iterator[str]:
        start = 0
        while start < len(pieces):
            ends = range(min(len(pieces), start + _MOST_COMMAS_IN_A_NAME), start + 1, -1)
            runs = ((end, ", ".join(pieces[start:end])) for end in ends)
            known = (run for run in runs if self.is_entry(kind, run[1]))
            start, entry = next(known, (start + 1, pieces[start]))
            yield entry

    def _qualifies(self, kind: str, entry: str, last: str) -> bool:
        """Return whether an entry such as "Type 3", "expired" or "in part only" limits the one before it."""
        if self.is_spelling(kind, entry):
            return False
        name, _ = self.name_and_remark(kind, entry)
        if type_number(name) or read_statement(entry) or _QUALIFIER.match(entry):
            return True
        is_fragment = entry[0].islower() and not any(self.is_meant(kind, word) for word in entry.split())
        return is_fragment and self.is_known(kind, last) and self.read(kind, f"{last} ({entry})").is_lowered

    def _joined_names(self, kind: str, entry: str) -> list[str]:
        """Split "EMT/WFR" only if both are known and neither includes the other, which would mean "or"."""
        name, remark = self.name_and_remark(kind, entry)
        splits = ([part.strip() for part in split] for split in (_JOINER.split(name), name.split(" / ")))
        is_part = self.is_spelling if kind == v.EQUIPMENT_KIND or self.is_known(kind, name) else self.is_known
        parts = next((split for split in splits if all(is_part(kind, part) for part in split)), None)
        if parts is None or len(parts) == 1 or self.is_spelling(kind, name):
            return [entry]
        terms = filter(None, (self.catalogue.terms.get(self.names.find(kind, part) or "") for part in parts))
        if "/" in name and any(one.iri in other.closure for one, other in permutations(set(terms), 2)):
            return [entry]
        return [f"{part} ({remark})" if remark else part for part in parts]
