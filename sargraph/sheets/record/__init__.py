"""From the facts of all rows to one record for each team, which holds the worst reading of its doubts.

joining (rows to teams) -> gathering (rows to people, dogs and stock, by `identity`) -> reconciling -> assembly
"""
