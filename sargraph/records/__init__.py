"""The team record, and its written forms. Files are opened in `loading`, not here.

1. `model` defines it, out of `parts`, `doubts` and `cells`. `amending` changes it.
2. `accepting` makes one from plain data, and `rdf` from triples.
3. `writing` and `team_graph` go the other way.
4. `formats` lists the formats of files, and `codecs` joins steps 2 and 3 for each.
"""
