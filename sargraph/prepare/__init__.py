"""A record and a day come in, and the prepared graph that the shapes judge goes out.

1. `members` settles which of each person's credentials count, through `lookup`, `holdings`, `lapses` and
   `withdrawals`. `qualifications` adds the positions that their evidence supports.
2. `team` makes the graph, and has `equipment` issue the stock.
3. For each type, `seating` then seats people by `matching`.

`idle_names` and `notices` tell the user what earned nothing.
"""
