"""The web server, a thin shell over the API and the registry. `app` puts it together, and `serving` runs it.

1. `middleware` and `traffic` see each request first, and hold it to the limits in `settings`.
2. `access` tells who is asking, `parameters` and `uploads` what they ask, and `site` gives what all share.
3. A route in `pages`, `rest` or `sparql` answers, after `waiting` for the background worker if it must.
4. The answer goes out as a page, by `downloads`, or as one of the `problems`.
"""
