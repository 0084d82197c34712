"""The user's two names come in, and a `Crosswalk` goes out.

`sides` reads the names, and `crosswalks` gathers the rows and the candidates for an order. For two single
types it adds a `comparison`, whose criteria `alignment` lines up.
"""
