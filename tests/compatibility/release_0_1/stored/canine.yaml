# An invented team. It met its claim until its technician's qualification lapsed on 2026-03-31.
team: Example Valley Search Dogs
id: example-valley-dogs
organization: Example County SAR (invented)
claims: [nims-canine-land-live]
capabilities: [Search, Wilderness operations]
equipment:
  - Access and search equipment
  - Air operations ground support equipment
  - Base and spike camp equipment
  - Vehicle
members:
  - name: Jo Juniper
    leader: true
    qualifications:
      - {name: Canine Search Specialist - Land Live, issued: 2024-09-14, expires: 2029-09-13}
    equipment: &field-kit
      - Helmet
      - Headlamp
      - Rescue harness
      - Eye protection
      - Hearing protection
      - Protective clothing
      - Gloves
      - Footwear
      - Personal medical kit
      - Survival kit
      - Foul weather clothing
      - Intra-team communications
      - Ground-to-air radio
      - Device charger
      - Handheld GPS
      - Two-way handheld radio
      - Mobile phone
  - name: Kit Koa
    qualifications:
      - {name: Land SAR Technician Type 1, issued: 2023-04-01, expires: 2026-03-31}
    equipment: *field-kit
dogs:
  - name: Scout
    handler: Jo Juniper
    disciplines: [Area search]
    scent_discriminating: false
    equipment: [Canine PPE]
