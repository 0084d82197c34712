# 8-508-1164. Unlike the other dog teams', its communications row is headed per team.
nims-canine-disaster-human-remains-2:
  seats:
    - {holds: Canine Search Specialist - Disaster/Structural Collapse Human Remains Type 2, dog: [Disaster search, Cadaver search],
       below: Canine Search Specialist - Disaster/Structural Collapse Live Type 1}
    - {holds: Structural Collapse Search Technician Type 2, below: Land SAR Technician Type 1}
  team: [Access and search equipment, Air operations ground support equipment, Base and spike camp equipment,
         Discipline-specific PPE and tools, Shovel, Bolt cutters, Life safety rope, Rope access hardware,
         Rope access software, Canine PPE, Intra-team communications, Ground-to-air radio, Device charger,
         Handheld GPS, Two-way handheld radio, Mobile phone, Vehicle]
  member: [Helmet, Headlamp, Rescue harness, Eye protection, Hearing protection, Protective clothing, Gloves,
           Footwear, Personal medical kit, Survival kit, Foul weather clothing]
nims-canine-disaster-human-remains-1:
  like: nims-canine-disaster-human-remains-2
  without: [seats]
  seats:
    - {holds: Canine Search Specialist - Disaster/Structural Collapse Human Remains Type 1, dog: [Disaster search, Cadaver search],
       below: Canine Search Specialist - Disaster/Structural Collapse Human Remains Type 2}
    - {holds: Structural Collapse Rescue Technician, below: Structural Collapse Search Technician Type 2}
