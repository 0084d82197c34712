"""Accounts for every word of a name, given the noun that is taken as its head."""

from collections.abc import Sequence
from typing import Literal

from sargraph import vocabulary as v
from sargraph.catalogue.names.lexicon import LOWERING, Meaning, Role, Span

# "rival" is another thing that the head does not explain, and "code" is a model number that is not listed.
Verdict = Literal["accounted", "code", "weakening", "left", "rival", "lowering"]

AND, WITH, FOR, OR = "and", "with", "for", "or"
_LONGEST_CODE = 4
_VERSIONS = "abcde"


class Account:
    def __init__(self, spans: Sequence[Span], head: int, meaning: Meaning, *, is_gear: bool) -> None:
        self.spans, self.head, self.meaning = spans, head, meaning
        self.others: list[Meaning] = []  # what is named beside the head, as in "CPR AED"
        self._is_gear = is_gear
        self._pieces = _piece_numbers(spans, ("slash",) if is_gear else ("slash", "comma"))
        rest = self._narrow([index for index in range(len(spans)) if index != head])
        self._serves_beside = any(self._is_served(index) and self._is_beside(index) for index in rest)
        self.verdicts = {index: self._verdict(index) for index in rest}
        for other in self.others:  # "class 3" is no terrain beside "whitewater"
            self.verdicts |= {
                index: "lowering" for index, span in enumerate(spans) if _role(span, other) in LOWERING
            }

    def having(self, *verdicts: Verdict) -> list[int]:
        return [index for index, verdict in self.verdicts.items() if verdict in verdicts]

    def _narrow(self, rest: list[int]) -> list[int]:
        """Apply each cue in turn: "radio", then "handheld radio", then "marine handheld radio"."""
        for index in rest:
            for narrows, narrower in self.spans[index].phrase.cues:
                if narrows & self.meaning.own and not self._covers(narrower):
                    self.meaning = narrower
                    return self._narrow([other for other in rest if other != index])
        return rest

    def _covers(self, other: Meaning) -> bool:
        return self.meaning.is_sure and bool(other.terms) and self.meaning.topics.issuperset(other.terms)

    def _verdict(self, index: int) -> Verdict:
        span = self.spans[index]
        role = _role(span, self.meaning)
        if span.thing and (role is None or (span.thing.is_sure and not self._is_beside(index))):
            role = None
            if self._explains(index, span.thing):
                return "accounted"
        if span.phrase.role == "issuer" and v.POSITION in self.meaning.topics:
            return "weakening"
        if role is None and self._describes_the_head(span):
            return "accounted"
        role = role or span.phrase.role
        if role == "part" and self._follows(index, WITH):
            return "accounted"
        if role in LOWERING or (span.thing and span.thing.is_lowered and role is None):
            return "lowering"
        if role == "weakening":
            return "weakening"
        if role in ("harmless", "issuer") or span.text in (AND, WITH, FOR) or self._is_measure(index):
            return "accounted"
        return "rival" if span.thing else self._unlisted(index)

    def _explains(self, index: int, thing: Meaning) -> bool:
        if self._is_served(index) and (self._is_beside(index) or self._serves_beside):
            return True
        if self._follows(index, FOR) or thing.is_lowered:
            return False
        is_same = bool(thing.terms) and self.meaning.topics.issuperset(thing.terms)
        is_wider = not thing.narrower.isdisjoint(self.meaning.terms) and self._is_beside(index)
        if is_same or is_wider or thing == self.meaning:
            return True
        if thing.combines and self.meaning.combines:
            self.others.append(thing)
            return True
        return False

    def _describes_the_head(self, span: Span) -> bool:
        """Return whether a phrase is a make, a model or a cue of what the head already is."""
        phrase, topics = span.phrase, self.meaning.topics
        return (
            not phrase.make_of.isdisjoint(topics | self.meaning.serves)
            or any(topics.issuperset(model.terms) for _, model in phrase.models if model.terms)
            or any(self._covers(narrower) or narrower == self.meaning for _, narrower in phrase.cues)
        )

    def _unlisted(self, index: int) -> Verdict:
        span = self.spans[index]
        if not self._is_gear:  # here a number is a level, and only a course has a version letter
            is_version = (
                index > 0 and span.text in _VERSIONS and len(self.spans[index - 1].tokens[-1].text) == 3
            )
            return "accounted" if is_version and self.spans[index - 1].tokens[-1].is_number else "left"
        if span.is_number and span.gap == "glued":
            return "code"
        if span.tokens[0].is_number or len(span.text) == 1 or span.phrase.quantity:
            return "accounted"
        after_number = span.gap == "glued" and self.spans[index - 1].tokens[-1].is_number
        before_number = any(
            span.gap == "glued" and span.is_number for span in self.spans[index + 1 : index + 2]
        )
        return "code" if len(span.text) <= _LONGEST_CODE and (after_number or before_number) else "left"

    def _is_measure(self, index: int) -> bool:
        pairs = (
            self.spans[start : start + 2] for start in (index - 1, index) if 0 <= start < len(self.spans) - 1
        )
        return any(first.is_number and second.phrase.role == "unit" for first, second in pairs)

    def _is_served(self, index: int) -> bool:
        thing = self.spans[index].thing
        return thing is not None and not self.meaning.serves.isdisjoint(thing.topics)

    def _is_beside(self, index: int) -> bool:
        return self._pieces[index] == self._pieces[self.head]

    def _follows(self, index: int, word: str) -> bool:
        return any(span.text == word for span in self.spans[self.head : index])


def _role(span: Span, meaning: Meaning) -> Role | None:
    """Return the role that a phrase has beside this thing in particular."""
    return next((role for about, role in span.phrase.roles if about & meaning.topics), None)


def _piece_numbers(spans: Sequence[Span], gaps: Sequence[str]) -> list[int]:
    """Return the part of a list that each phrase is in. The comma of "Helmet, climbing" parts no list."""
    numbers = [0]
    for span in spans:
        numbers.append(numbers[-1] + (span.gap in gaps or span.text in (AND, WITH)))
    return numbers[1:]
