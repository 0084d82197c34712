"""The IRIs of `ontology/missions.ttl`."""

from sargraph.vocabulary import SAR

FACTOR = SAR + "Factor"
MISSION = SAR + "Mission"
MISSION_TYPE = SAR + "MissionType"
POST = SAR + "Post"

APPOINTED_TO = SAR + "appointedTo"
CHOSEN_TYPE = SAR + "chosenType"
HAS_FACTOR = SAR + "hasFactor"
IS_AIR_ASSET = SAR + "isAirAsset"
IS_CRITICAL = SAR + "isCritical"
MAY_COMMAND = SAR + "mayCommand"
USES_RESOURCE = SAR + "usesResource"
