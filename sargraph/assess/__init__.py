"""From SHACL results to an assessment: verdicts, seats and gaps in plain words."""
