# 2-508-1246.
nims-suas-2:
  seats:
    - {holds: Remote Pilot-in-Command, count: 2, below: FAA Part 107 remote pilot certificate}
    - {holds: Technical Specialist - sUAS, below: Remote Pilot-in-Command}
  team: [Small unmanned aircraft, {item: Aerial photography equipment, swap: Digital camera}, Full motion video equipment]
  member: [Two-way handheld radio, Mobile phone]
nims-suas-1:
  like: nims-suas-2
  team: [{item: Lidar, gap: Specialized information collection, swap: Thermal imaging camera}]
