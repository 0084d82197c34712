"""The verdicts of `check` and of pySHACL on one graph."""

import random
from functools import cache

import pyoxigraph
import pyshacl
from rdflib import RDF, SH, XSD, BNode, Graph, Literal, Namespace
from rdflib.plugins.sparql import prepareQuery

import sargraph
from sargraph import vocabulary as v
from tests.support import DAY

SAR = Namespace(v.SAR)

_prepared = cache(prepareQuery)


class _ParsingOnce(Graph):
    """rdflib's own engine, spared the parsing of each query anew for each team."""

    def query(self, query, *arguments, **options):
        return super().query(_prepared(query), *arguments, **options)


@cache
def shapes_of(type_id):
    return sargraph.export_shapes(type_id, standalone=True, as_of=DAY)


def graph_of(records):
    conversion = sargraph.convert(records, format="turtle")
    assert not conversion.errors
    return Graph().parse(data=conversion.text, format="turtle")


def as_typed(graph, seed):
    """The same teams as an author might type them: with loose dates and statuses, gaps and blank nodes."""
    choose = random.Random(seed).choice
    for triple in sorted(graph):
        subject, prop, value = triple
        if prop in (SAR.issued, SAR.expires):
            others = [Literal(str(value)), Literal(f"{value}T23:30:00-08:00", datatype=XSD.dateTime)]
            graph.set((subject, prop, choose([value, *others])))
        elif prop == SAR.status:
            graph.set(
                (subject, prop, choose([value, Literal(value.upper()), Literal(value.title(), lang="en")]))
            )
        elif (prop == RDF.type and value != SAR.Team) or (prop, value) == (SAR.quantity, Literal(1)):
            choose([graph.add, graph.remove])(triple)
    parts = sorted(set(graph.subjects()) - set(graph.subjects(RDF.type, SAR.Team)))
    blank = {part: BNode(f"b{number}") for number, part in enumerate(parts) if choose([True, False])}
    typed = Graph()
    typed += (tuple(blank.get(node, node) for node in triple) for triple in graph)
    return typed


def checked(graph, type_id, folder, **options):
    """The names of the teams that meet the type, and the errors."""
    graph.serialize(folder / "teams.ttl")
    try:
        report = sargraph.check(folder / "teams.ttl", types=[type_id], as_of=DAY, **options)
    except sargraph.InputError as error:
        return set(), [error]
    return {team.name for team in report.teams if team.results[0].verdict == "meets"}, report.errors


def validated(graph, shapes, store="oxigraph"):
    """pySHACL's report. It takes either store, and Oxigraph's SPARQL is ten times as quick."""
    if store == "oxigraph":
        data = pyoxigraph.Store()
        data.load(graph.serialize(format="nt"), pyoxigraph.RdfFormat.N_TRIPLES)
    else:
        data = _ParsingOnce(graph.store, graph.identifier)
    _, report, text = pyshacl.validate(data, shacl_graph=shapes)
    assert isinstance(report, Graph), text
    return report


def conforming(graph, report):
    """The names of the teams that no result is about. The graph's form must be sound."""
    teams, faulted = set(graph.subjects(RDF.type, SAR.Team)), set(report.objects(None, SH.focusNode))
    assert faulted <= teams, messages(report)
    return {str(graph.value(team, SAR.name)) for team in teams - faulted}


def messages(report):
    return sorted(map(str, report.objects(None, SH.resultMessage)))
