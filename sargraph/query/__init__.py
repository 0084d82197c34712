"""The catalogue and assessed teams come in; graphs, and the results of SPARQL over them, go out.

`knowledge` and `criteria_facts` state the standards, `team_facts` and `roster_facts` each team, and `store`
holds them. A `saved` or typed query is bound by `arguments`, checked by `syntax` and run by `running`, with
`hints` if it finds nothing. `citable` writes the exports, and `term_index` and `term_view` serve the pages.
"""
