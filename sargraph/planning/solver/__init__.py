"""A record and some types come in; crews or steps go out, from an integer program.

1. `roster` sees the record as people, dogs and stock, and `criteria` reads what the types ask.
2. `constraints` turns conditions into `linear` rows, in `person_model`, `team_model` and `roster_model`.
   `possible_steps` and `step_variables` add what a plan may change.
3. `program` solves, for `crew_search` (helped by `quick_division`) or for `step_program`.
4. `team_record` and `steps` write the answer as records again.
"""
