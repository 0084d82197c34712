# 8-508-1168. There is no rescue harness and no vehicle, and the field pack is only "as needed".
nims-canine-water-human-remains-2:
  seats:
    - {holds: Canine Search Specialist - Water Human Remains Type 2, dog: [Water search, Cadaver search],
       below: Canine Search Specialist - Land Human Remains}
    - {holds: Land SAR Technician Type 1, below: Land SAR Technician Type 2}
  capabilities: [Stillwater operations, Stillwater human remains detection]
  team: [Access and search equipment, Air operations ground support equipment, Base and spike camp equipment,
         Canine PPE]
  member: [Helmet, Headlamp, Eye protection, Hearing protection, Protective clothing, Gloves, Footwear,
           Class 3 PFD, Personal medical kit, Survival kit, Foul weather clothing,
           {item: Throw rope, gap: Throw bag}, Intra-team communications, Ground-to-air radio, Device charger,
           Handheld GPS, Two-way handheld radio, Mobile phone]
nims-canine-water-human-remains-1:
  like: nims-canine-water-human-remains-2
  without: [seats, Stillwater operations, Helmet]
  seats:
    - {holds: Canine Search Specialist - Water Human Remains Type 1, dog: [Water search, Cadaver search],
       below: Canine Search Specialist - Water Human Remains Type 2}
    - {holds: Swiftwater/Flood SAR Technician, below: Land SAR Technician Type 1}
  capabilities: [Swiftwater operations, Swiftwater human remains detection]
  member: [{item: Water rescue helmet, swap: Helmet}, Class 5 PFD]
