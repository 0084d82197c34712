"""Takes a record, and gives its assessment as a unit: the crews that it can field, and what to ask it.

1. `prospects`: what the record would be if its doubts and local names went its way, and the types at stake.
   `local_names` says what each name might mean.
2. `asking`: the questions on columns, rows and names that bear on a type's `shortages`.
3. `facts`: the questions on what the files do not list. `wants` reads that off the criteria.
4. `crews` and `settled`: what can be fielded, and what rests on earlier answers.
5. `survey`: puts it all in order, and adds it to the assessment.
"""

from sargraph.questions.survey import at_best, survey

__all__ = ["at_best", "survey"]
