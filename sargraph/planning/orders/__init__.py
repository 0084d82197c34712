"""Fills an order from many records, for a range of days, sending nobody twice.

Each record becomes one of the `sources`. `picking` draws crews from some of them, and has the shapes pass
each. `allotting` chooses where to draw, `nearest` finds ways to what is missing, and `filling` runs it all.
"""
