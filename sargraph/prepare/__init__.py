"""From a record to the prepared graph: names resolved, dates applied, stock issued, people seated."""
