"""A catalogue comes in, and cached N-Triples go out: the reasoned ontology, and every crosswalk row."""
