"""Words the questions that `assess` finds open, and groups them. Nothing here decides a verdict.

1. `local_names` says what each of a unit's own names might mean.
2. `wording`, `lapsed_cards`, `confirming` and `next_type` make the questions.
3. `grouping` puts them into `stops`, with `lines` for all but the tables and the kinds of team.
"""
