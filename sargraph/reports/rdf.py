"""Turtle for other tools, tidied by rdflib."""

from collections.abc import Iterable, Mapping

from rdflib import RDF, SH, BNode, Graph, Literal


def merged(documents: Iterable[str | bytes], prefixes: Mapping[str, str]) -> Graph:
    graph = Graph(bind_namespaces="core")
    for prefix, namespace in prefixes.items():
        graph.bind(prefix, namespace)
    for document in documents:
        graph.parse(data=document, format="turtle")
    return graph


def one_validation_report(reports: Iterable[str], prefixes: Mapping[str, str]) -> Graph:
    """Join the teams' W3C reports under one `sh:ValidationReport`."""
    graph, report = merged(reports, prefixes), BNode()
    results = list(graph.objects(None, SH.result))
    for each in list(graph.subjects(RDF.type, SH.ValidationReport)):
        graph.remove((each, None, None))
    graph.add((report, RDF.type, SH.ValidationReport))
    graph.add((report, SH.conforms, Literal(not results)))
    for result in results:
        graph.add((report, SH.result, result))
    return graph
