from sargraph import vocabulary as v
from sargraph.catalogue import load_catalogue

GEAR, HELD, CAN, DOG = v.EQUIPMENT_KIND, v.QUALIFICATION, v.CAPABILITY, v.DISCIPLINE


def read(kind, name):
    return load_catalogue().names.read(kind, name)


def labels(iris):
    return [load_catalogue().label(iri) for iri in iris]


def reached(reading):
    """All that a name would earn if its proposal were accepted."""
    terms = load_catalogue().terms
    return set(
        labels(implied for iri in (*reading.terms, *reading.proposal) for implied in terms[iri].closure)
    )


def rows(tables):
    return [(kind, name, meant) for kind, table in tables.items() for meant in table for name in table[meant]]
