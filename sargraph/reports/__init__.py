"""A result comes in, and a document for people or programs goes out.

Each subject has a folder, with a module for each format, the `wording` that they share, and its `templates`.
A subject with one short module has no folder. `sentences`, `json`, `html`, `tabular`, `text_layout`,
`fitted_table` and `rdf` serve them all.
"""
