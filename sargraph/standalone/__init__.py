"""Rewrites a type's criteria as shapes that judge a team graph as it was submitted, with nothing prepared.

`document` assembles them: the `header`, the `record_form`, and each criterion as `type_shapes` translates
it. Capabilities and attestations become SHACL Core. What is asked of `people` and their
`qualifications`, of `seats` and of `stock` becomes SHACL-SPARQL. `shipping` writes `shapes/standalone/`.

rdflib takes about 2 ms to parse each operand of an expression, and next to nothing to parse a string. So a
query first writes what each person has as one string of labels, and then asks regular expressions of it.

Where a graph cannot show all that preparing would find, a condition has two translations. The *sure* one
holds only if the condition does, and the *possible* one holds whenever it does. A negation swaps them, so
the shapes never pass what `check` fails.
"""
