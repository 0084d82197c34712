"""The IRIs of `ontology/facts.ttl`, and the name of the graph that holds the standards."""

from sargraph.vocabulary import BASE, SAR

KNOWLEDGE_GRAPH = BASE + "graph/knowledge"

# Criteria
ACCEPTS = SAR + "accepts"
ASKS_FOR = SAR + "asksFor"
CITATION = SAR + "citation"
HAS_CRITERION = SAR + "hasCriterion"
MAXIMUM = SAR + "maximum"
MINIMUM = SAR + "minimum"
PLACE_IN_TABLE = SAR + "placeInTable"
REQUIREMENT = SAR + "requirement"
ROW = SAR + "row"
RULES_OUT = SAR + "rulesOut"
SCOPE = SAR + "scope"
SEVERITY = SAR + "severity"

# Results
GAP = SAR + "Gap"
RESULT = SAR + "Result"
BEST_TYPE = SAR + "bestType"
FAILED_CLAIM = SAR + "failedClaim"
FOR_TYPE = SAR + "forType"
HAS_GAP = SAR + "hasGap"
HAS_RESULT = SAR + "hasResult"
HAVE = SAR + "have"
MEETS = SAR + "meets"
NEED = SAR + "need"
SUMMARY = SAR + "summary"
UNMET_CRITERION = SAR + "unmetCriterion"
VERDICT = SAR + "verdict"

# People
CONCERNS = SAR + "concerns"
HOLDS = SAR + "holds"
LAPSES_AFTER = SAR + "lapsesAfter"
LAST_DAY = SAR + "lastDay"
