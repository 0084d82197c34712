"""An `Assessment` comes in, and goes out as `text`, `json`, `markdown`, `tables` or `html`.

`selection` chooses the results and crews to show, and `headline` and `wording` put them in sentences, for
every format. A page opens with `brief` and ends with `appendix`. `streams` writes a batch team by team.
"""
