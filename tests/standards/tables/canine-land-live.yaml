# 8-508-1167.
nims-canine-land-live:
  seats:
    - {holds: Canine Search Specialist - Land Live, dog: [Area search]}
    - {holds: Land SAR Technician Type 1, below: Land SAR Technician Type 2}
  team: [Access and search equipment, Air operations ground support equipment, Base and spike camp equipment,
         Vehicle, Canine PPE]
  member: [Helmet, Headlamp, Rescue harness, Eye protection, Hearing protection, Protective clothing, Gloves,
           Footwear, Personal medical kit, Survival kit, Foul weather clothing, Intra-team communications,
           Ground-to-air radio, Device charger, Handheld GPS, Two-way handheld radio, Mobile phone]
