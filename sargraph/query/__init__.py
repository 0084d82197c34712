"""The catalogue and assessed teams come in; graphs, and the results of SPARQL over them, go out.

1. `knowledge` states the standards, by `reasoning` and by `criteria_facts` with its `needs` and measures.
2. `team_facts` states each of the `assessed_teams`, with its roster, its crews and its `provenance`.
3. `store` holds both. `citable` writes them as exports, and `term_index` and `term_view` serve the pages.
4. A `saved` or typed query is bound by `arguments`, checked by `syntax` and run by `running`. `choices`
   offers values for it, and `hints` says why it may have found nothing.
"""
