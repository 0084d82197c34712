"""The phrases of one kind of term, and how a name is divided into them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sargraph.catalogue.names.tokens import Token, Tokenizer, key_of

Role = Literal["harmless", "issuer", "weakening", "negating", "redirecting", "part", "unit"]
LOWERING = frozenset({"negating", "redirecting", "part"})

_LONGEST_PHRASE = 16
_UNKNOWN_COST, _MAKELESS_MODEL_COST = 10, 5  # for each word, where a known phrase costs 1


class Meaning(NamedTuple):
    """What a noun or a model stands for, alone or once a cue has narrowed it."""

    terms: tuple[str, ...]  # credited if it is sure, and otherwise proposed
    is_sure: bool
    options: tuple[str, ...]
    own: frozenset[str]  # what a cue must narrow to apply to it
    topics: frozenset[str]  # `own`, all that its terms imply, and their classes
    narrower: frozenset[str]  # the terms that cues can narrow it to
    serves: frozenset[str] = frozenset()  # what it is an accessory of
    combines: bool = False  # it may stand beside another such with no "and"
    is_rank: bool = False

    @property
    def is_lowered(self) -> bool:
        return not (self.terms or self.options)


class Phrase(NamedTuple):
    """All that one phrase can be. Which of them it is depends on the noun beside it."""

    noun: Meaning | None = None
    models: tuple[tuple[frozenset[str], Meaning], ...] = ()  # each with the keys of its makes
    cues: tuple[tuple[frozenset[str], Meaning], ...] = ()  # each with what it narrows
    roles: tuple[tuple[frozenset[str], Role], ...] = ()  # each with the topics that it has it for
    role: Role | None = None  # for any other topic
    make_of: frozenset[str] = frozenset()
    quantity: int | None = None  # as a count word


class Span(NamedTuple):
    tokens: tuple[Token, ...]
    phrase: Phrase
    thing: Meaning | None  # as a noun, or as a model whose make is given

    @property
    def text(self) -> str:
        return key_of(self.tokens)

    @property
    def gap(self) -> str:
        return self.tokens[0].gap

    @property
    def is_number(self) -> bool:
        return len(self.tokens) == 1 and self.tokens[0].is_number


UNLISTED = Phrase()


@dataclass(frozen=True)
class Lexicon:
    kind: str
    tokenize: Tokenizer
    phrases: Mapping[str, Phrase]
    words: Sequence[str]  # those of the nouns and cues, to mend slips by
    accepted_as: Mapping[str, Meaning] = field(default_factory=dict)  # by the certificate held

    def spans(self, tokens: Sequence[Token], unsaid_makes: Iterable[str] = ()) -> list[Span]:
        """Return the division that leaves the fewest words unknown, and then has the fewest phrases."""
        found = {
            (start, end): phrase
            for start in range(len(tokens))
            for end in range(start + 1, min(start + _LONGEST_PHRASE, len(tokens)) + 1)
            if (phrase := self.phrases.get(key_of(tokens[start:end])))
        }
        makes = {key_of(tokens[start:end]) for (start, end), phrase in found.items() if phrase.make_of}
        makes.update(unsaid_makes)
        best: list[tuple[int, list[Span]]] = [(0, [])]
        for end in range(1, len(tokens) + 1):
            choices = []
            for start in range(end):
                if phrase := found.get((start, end), UNLISTED if start == end - 1 else None):
                    span = _span(tuple(tokens[start:end]), phrase, makes)
                    choices.append((best[start][0] + _cost(span), [*best[start][1], span]))
            best.append(min(choices, key=lambda choice: choice[0]))
        return best[-1][1]


def _span(tokens: tuple[Token, ...], phrase: Phrase, makes: set[str]) -> Span:
    """Return a phrase's span. A model such as NX-5200 needs no make, but one like "Ranger" does."""
    made = [meaning for own_makes, meaning in phrase.models if own_makes & makes]
    numbers = [token.text for token in tokens if token.is_number]
    is_coded = not tokens[0].is_number and any(len(number) > 1 or len(tokens) > 2 for number in numbers)
    if not made and is_coded and len({own_makes for own_makes, _ in phrase.models}) == 1:
        made = [phrase.models[0][1]]
    return Span(tokens, phrase, made[0] if made else phrase.noun)


def _cost(span: Span) -> int:
    if span.phrase is UNLISTED:
        return _UNKNOWN_COST
    lacks_its_make = span.thing is None and span.phrase._replace(models=()) == UNLISTED
    return _MAKELESS_MODEL_COST * len(span.tokens) if lacks_its_make else 1
