"""An answer to an order: in `wording`, as `text` and `json`, and on the ICS `forms` that hand it on."""
