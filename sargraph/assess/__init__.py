"""A record comes in, and its evaluation goes out: verdicts, crews, gaps and open questions.

`evaluation.evaluate` is the one way in, and nothing above it derives a verdict. Each step is lazy.

1. `judging` has SHACL validate the prepared graph.
2. `verdicts` decides each type for everyone as one team, with `bounding` where `scenarios` has open facts.
3. `crews` has `allocate` make up crews, and decides each type for the unit.
4. `results` explains, through `gaps`, `lapses` and `provenance`. `open_facts` finds what to ask.
5. `reporting` chooses the types to show, and `assembly` makes the `Assessment`.

`positions` does the like for each person.
"""

from sargraph.assess.evaluation import Evaluation, evaluate

__all__ = ["Evaluation", "evaluate"]
