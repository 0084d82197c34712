"""The team record, and its written forms.

`model`, `parts` and `doubts` define it, and `amending` changes it. `accepting` makes one from plain data and
`rdf` from triples; `writing` and `team_graph` go the other way. Files are opened in `loading`, not here.
"""
