"""The answers that a report's form gives, on top of those that it carried."""

from collections.abc import Iterator

from starlette.datastructures import FormData

from sargraph.answers.facts import NO, YES
from sargraph.records.doubts import Reply
from sargraph.records.replies import read_replies
from sargraph.records.sources import Upload


def replies_in(form: FormData, dropped: dict[str, Reply]) -> dict[str, Reply]:
    """A `dropped` answers file overrules the earlier answers, and what was just chosen overrules both."""
    earlier = "".join(_texts(form, "replies"))
    replies = (read_replies(Upload("answers.yaml", earlier.encode())) if earlier else {}) | dropped
    for name in form:
        if name.startswith("said:"):
            replies |= {name.removeprefix("said:"): each for each in _texts(form, name)}
    replies |= dict.fromkeys(_texts(form, "all"), YES)
    # Ticks count only once their own button is pressed, since no tick is also an answer.
    replies |= {key: tuple(_texts(form, f"held:{key}")) or NO for key in _texts(form, "ticked")}
    forgotten = set(_texts(form, "forget"))
    return {key: reply for key, reply in replies.items() if key not in forgotten}


def _texts(form: FormData, name: str) -> Iterator[str]:
    return (each for each in form.getlist(name) if isinstance(each, str) and each.strip())
