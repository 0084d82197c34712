"""What a unit is to confirm about its spreadsheets, beyond how their tables were read."""

from collections.abc import Collection, Iterator, Sequence

from sargraph.answers.facts import open_contradictions
from sargraph.answers.licences import unlisted_licences
from sargraph.answers.names import is_job_title
from sargraph.answers.teams import BETWEEN_KINDS, TEAMS, TEAMS_TEXT, kinds_of_team
from sargraph.catalogue import Catalogue, Definition
from sargraph.documents.fields import MAX_NAME_LENGTH
from sargraph.questions.local_names import open_credentials, open_ranks
from sargraph.questions.wording import name_question
from sargraph.records.doubts import Question
from sargraph.records.model import SourcedRecord
from sargraph.records.provenance import Provenance
from sargraph.records.replies import NO, NONE, YES


def further_to_confirm(
    sourced: SourcedRecord,
    definitions: Sequence[Definition],
    asked: Collection[str],
    catalogue: Catalogue,
    *,
    has_types: bool,
) -> Iterator[Question]:
    """Yield the questions on a unit's kinds of team, its own names, unlisted licences and lost equipment.

    `definitions` are those taken to concern the unit, and `asked` has the IDs of the questions that could
    change a verdict. With `has_types`, types were claimed or asked about, which says what the unit fields.
    """
    record = sourced.record
    if not record.is_transcribed:
        return
    answered = {answer.id for answer in record.answers}
    ranks = list(open_ranks(sourced, definitions, catalogue))
    if (sourced.transcribed.own_layout or ranks) and not has_types and TEAMS not in answered:
        yield _teams_question(definitions, catalogue)
    for rank in ranks:
        # A title that is credited meanwhile as a certificate is to confirm, though it is a question too.
        if rank.name.id not in asked or is_job_title(rank.name, record, catalogue):
            yield name_question(rank, (), record, catalogue)
    covered = {*asked, *(rank.name.id for rank in ranks)}
    for credential in open_credentials(sourced, catalogue):
        if credential.name.id not in covered:
            yield name_question(credential, (), record, catalogue)
    provenance = Provenance(record)
    for unlisted in unlisted_licences(record, catalogue):
        if unlisted.id not in answered:
            name, position = unlisted.member.name, unlisted.positions[0].name
            text = f'{unlisted.text} The job "{position}" needs it, and your files do not list it as theirs.'
            cells = provenance.of_holding(name, position).cells
            yield Question(
                unlisted.id, "row", (name, unlisted.licence.label), text, YES, (YES, NO), cells=cells
            )
    for found in open_contradictions(record, catalogue):
        cells = tuple(cell for item in found.items for cell in provenance.of_lot(item).cells)
        yield Question(found.id, "row", (found.label,), found.text, found.proposed, (YES, NO), cells=cells)


def _teams_question(proposed: Sequence[Definition], catalogue: Catalogue) -> Question:
    """Return the question on the kinds of team. Those that the files point to are its first options."""
    kinds = kinds_of_team(catalogue)
    likely = [kind.label for kind in proposed if kind in kinds]
    while len(together := BETWEEN_KINDS.join(likely)) > MAX_NAME_LENGTH:
        likely.pop()
    options = dict.fromkeys([*likely, *(kind.label for kind in kinds), together or NONE, NONE])
    return Question(TEAMS, "teams", tuple(likely), TEAMS_TEXT, together or NONE, tuple(options))
