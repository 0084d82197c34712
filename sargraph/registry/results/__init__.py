"""Stored records come in, and what they can field goes out. All of it can be worked out again.

1. `versions` reads a record as it is judged. `assessing` gives its verdict, which `verdicts` stores.
2. `crew_counts` counts each team's crews, and then each unit's, over twelve months, with their `lapses`.
3. `overview` holds the totals and the `listing` of teams, in memory.
4. `reviews` assesses open submissions and previous revisions.

`upkeep` takes those steps for one day, a little at a time. The server's `worker` runs it.
"""
