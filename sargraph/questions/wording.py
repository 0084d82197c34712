"""Makes the questions on local names and on facts, in words for someone who has not read the manual."""

from collections.abc import Iterator, Mapping, Sequence

from sargraph import vocabulary as v
from sargraph.answers.facts import held_by_some
from sargraph.answers.needs import OF_EACH_MEMBER, SECTION_OF, Asked, Need, name_slug, team_slug
from sargraph.catalogue import Catalogue
from sargraph.questions.local_names import OpenName
from sargraph.records.doubts import Question
from sargraph.records.model import SourcedRecord, TeamRecord
from sargraph.records.parts import KEY_OF_KIND, entry_name
from sargraph.records.provenance import Provenance
from sargraph.records.replies import NO, NONE, NOT_EVERYONE, YES
from sargraph.wording import capitalised, listed, spelled

_MOST_CELLS = 20
_NOUNS = {
    v.QUALIFICATION: "course or certificate",
    v.EQUIPMENT_KIND: "kind of equipment",
    v.CAPABILITY: "kind of work",
    v.DISCIPLINE: "kind of dog work",
}


def name_question(
    open_name: OpenName, bears_on: Sequence[str], record: TeamRecord, catalogue: Catalogue
) -> Question:
    """Return the question on what one of the unit's own names counts as."""
    name, proposed = open_name.name, open_name.proposed
    labels = tuple(map(catalogue.label, open_name.options))
    options = labels if proposed is None or proposed in labels else (proposed, *labels)
    provenance, key = Provenance(record), KEY_OF_KIND[name.kind]
    origins = (provenance.of_entry(owner, key, entry_name(entry)) for owner, entry in name.uses[:_MOST_CELLS])
    return Question(
        name.id,
        "name",
        tuple(name.spellings),
        _name_text(open_name, catalogue),
        proposed,
        tuple(dict.fromkeys([*(option for option in options if option != NONE), NONE])),
        tuple(bears_on),
        len(name.uses),
        cells=tuple(cell for origin in origins for cell in origin.cells[:1]),
    )


def fact_questions(
    needs: Sequence[Need],
    dog: str,
    bears_on: Sequence[str],
    in_the_files: Mapping[Need, int],
    sourced: SourcedRecord,
    catalogue: Catalogue,
) -> Iterator[Question]:
    """Yield one question on some needs of one group, and one more for each that "not everyone" has."""
    team, partly = team_slug(sourced), held_by_some(sourced.record, catalogue)
    questions = [Asked((need,), "", team, asks_who=True) for need in needs if need in partly]
    if rest := tuple(need for need in needs if need not in partly):
        questions.append(Asked(rest, name_slug(dog) if dog else "", team))
    for asked in questions:
        about = tuple(need.label(catalogue) for need in asked.needs)
        text = asked.text(catalogue, dog) + _listed_so_far(asked, in_the_files, catalogue)
        may_differ = asked.group in OF_EACH_MEMBER and not asked.asks_who
        options = (YES, NOT_EVERYONE, NO) if may_differ else (YES, NO)
        yield Question(asked.id, "fact", about, text, None, options, tuple(bears_on))


def _listed_so_far(asked: Asked, in_the_files: Mapping[Need, int], catalogue: Catalogue) -> str:
    """Return a sentence on what the inventory holds, so that a "yes" is knowingly for more."""
    equipment = (need for need in asked.needs if SECTION_OF.get(need.group) == "equipment")
    some = [f"{in_the_files[need]} x {need.label(catalogue)}" for need in equipment if in_the_files.get(need)]
    return f" Your files list only {listed(some)}." if some else ""


def _name_text(open_name: OpenName, catalogue: Catalogue) -> str:
    name = open_name.name
    if not name.holders or name.kind != v.QUALIFICATION:
        return f'Your files list "{name.typed}". Which {_NOUNS[name.kind]} is that?'
    people = capitalised(spelled(len(name.holders), "person is listed", "people are listed"))
    if open_name.is_rank:
        by_person = " It may differ by person." if len(name.holders) > 1 else ""
        return f'{people} as "{name.typed}". Which job has your agency qualified them for?{by_person}'
    if any(catalogue.terms[iri].is_position for iri in open_name.options):
        return f'{people} with "{name.typed}". Does your agency take that as enough for one of these jobs?'
    return f'{people} with "{name.typed}". Which {_NOUNS[name.kind]} is that?'
