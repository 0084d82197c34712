"""From each row to what it says: who or what, the claim, its dates, and the doubts that it carries.

`rows.FactReader` reads a row, with `gates` for the cells that could stop it from counting.
"""
