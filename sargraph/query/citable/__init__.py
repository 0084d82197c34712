"""The ontology and the dataset as things to cite: complete, described, and the same bytes on every run.

`triples` parses Turtle so that blank nodes get the same names each time. `ontology` takes the ontology's
files and derives what stock tools expect beside them, with `declarations` for the terms of other
vocabularies. `dataset` puts the knowledge graph and the teams under one description, and `syntaxes` writes
any of these in a fixed order.
"""
