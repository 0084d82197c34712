"""A mission `record` comes in, and its type with the vacant command posts goes out.

`preparing` builds its graph, and `assessor` reads the SHACL results into the `model`.
"""
