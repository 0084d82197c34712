"""The standards: Turtle comes in, and a `Catalogue` goes out, which every later stage looks things up in.

`loading` takes it from the cache, or has `compiling` build it from `files` and any `profiles`. `model` and
`conditions` are what it holds. `description`, `entailment` and `polarity` read facts off a condition's form.
`names` reads the names that people type, `finding` those of documents, and `unencoded_rows` those attested.
"""

from sargraph.catalogue.loading import load_catalogue
from sargraph.catalogue.model import Catalogue, CriteriaSet, Criterion, Definition

__all__ = ["Catalogue", "CriteriaSet", "Criterion", "Definition", "load_catalogue"]
