# 8-508-1166.
nims-canine-land-human-remains:
  seats:
    - {holds: Canine Search Specialist - Land Human Remains, dog: [Cadaver search], below: Canine Search Specialist - Land Live}
    - {holds: Land SAR Technician, below: Cave SAR Technician Type 1}
  team: [Access and search equipment, Air operations ground support equipment, Base and spike camp equipment,
         Canine PPE, Vehicle]
  member: [Helmet, Headlamp, Rescue harness, Eye protection, Hearing protection, Protective clothing, Gloves,
           Footwear, Personal medical kit, Survival kit, Foul weather clothing, Intra-team communications,
           Ground-to-air radio, Device charger, Handheld GPS, Two-way handheld radio, Mobile phone]
