"""What no honest file comes near. Each gives a quick refusal."""

from sargraph.errors import InputError, Place

MAX_BYTES = 64 * 2**20  # of one file, or of one line of JSON Lines
MAX_DEPTH = 32
MAX_VALUES = 200_000  # in one YAML record, with its aliases written out
MAX_VALUES_PER_CHARACTER = 50  # that aliases may add to a YAML file, beyond MAX_VALUES


def too_large(place: Place) -> InputError:
    return InputError(
        f"this is larger than the limit of {MAX_BYTES // 2**20} MB",
        place,
        "Give many teams as JSON Lines, one to a line, or as a folder of files.",
    )


def too_deep(place: Place) -> InputError:
    return InputError(f"this is nested more than {MAX_DEPTH} levels deep", place)
