"""From the facts of all rows to one record for each team, which holds the worst reading of its doubts.

joining (rows to teams) -> gathering (to people, dogs and stock) -> holdings and stock (reconciled)
-> assembly
"""
