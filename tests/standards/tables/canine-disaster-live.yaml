# 8-508-1165.
nims-canine-disaster-live-2:
  seats:
    - {holds: Canine Search Specialist - Disaster/Structural Collapse Live Type 2, dog: [Disaster search],
       below: Canine Search Specialist - Land Live}
    - {holds: Structural Collapse Rescue Technician, below: Land SAR Technician Type 1}
  team: [Access and search equipment, Air operations ground support equipment, Base and spike camp equipment,
         Discipline-specific PPE and tools, Shovel, Bolt cutters, Life safety rope, Rope access hardware,
         Rope access software, Canine PPE, Vehicle]
  member: [Helmet, Headlamp, Rescue harness, Eye protection, Hearing protection, Protective clothing, Gloves,
           Footwear, Personal medical kit, Survival kit, Foul weather clothing, Intra-team communications,
           Ground-to-air radio, Device charger, Handheld GPS, Two-way handheld radio, Mobile phone]
nims-canine-disaster-live-1:
  like: nims-canine-disaster-live-2
  without: [seats]
  seats:
    - {holds: Canine Search Specialist - Disaster/Structural Collapse Live Type 1, dog: [Disaster search],
       below: Canine Search Specialist - Disaster/Structural Collapse Live Type 2}
    - {holds: Structural Collapse Search Technician Type 1, below: Structural Collapse Search Technician Type 2}
