"""How the types and positions of one standard stand to those of another.

A catalogue and two names come in, and a `Crosswalk` goes out. Each part uses only those before it:
`written_links` reads what the ontology states, `prover` proves promises from the shapes, `witnesses` invents
records that the shapes judge, `relations` weighs proofs and links into rows, and `questions` answers the user
from the rows. `mapping_triples` gives the same rows as RDF, for SPARQL.
"""
