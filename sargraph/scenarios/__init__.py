"""A prepared team comes in, and the graphs of what else may be true of it go out. Nothing here is judged.

A record with no open question has no other graph. Otherwise each is derived once, when it is first read.

1. `possible`: the best and the worst case of the open facts, and the facts without the unit's answers.
   `changes` says how two of those graphs differ.
2. `kinds`: which kinds of team the unit fields, going by `indicators` and the likeliest meaning of its names.
3. `proposals`: for those kinds, the meanings that its names are offered, and the record with each accepted.

`unconfirmed` finds what a type asks for that no file lists, and that an answer could supply.
"""
