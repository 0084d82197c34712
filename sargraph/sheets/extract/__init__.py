"""Reads each row by its table's mapping and by the grammars, and says what it gives and what that rests on.

Nothing here guesses. `rows.RowReader` starts a `reading` of each row. `filters` adds what keeps it from
counting, among which are the `unread` cells. `members`, `dogs` and `equipment` then give its `facts`.
"""
