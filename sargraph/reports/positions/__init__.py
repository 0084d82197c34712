"""People's positions come in, and go out as `text` or `json`."""
