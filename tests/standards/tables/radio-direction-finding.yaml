# 8-508-1019. It has no headcount and names no NIMS position.
nims-radio-direction-finding-2:
  leader: true
  more_people: 2
  everyone: [Direction finding equipment operation]
  capabilities: [Beacon triangulation, Land operations, Unit-level mission release]
  team: [Handheld direction finder, Handheld GPS, Incident-compatible radio, Mobile phone, Vehicle]
  member: [Mission-appropriate PPE]
nims-radio-direction-finding-1:
  like: nims-radio-direction-finding-2
  without: [Vehicle]
  more_people: 3
  everyone: [Search team and aircrew coordination experience, Wilderness operations training]
  capabilities: [Two field units, Wilderness operations]
  team: [Remote extraction equipment, {item: 4x4 vehicle, swap: Vehicle}]
