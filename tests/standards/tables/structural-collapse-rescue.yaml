# 8-508-1159. Its radios and phones are per member. Type 1 has the suggested PPE in place of the attested set.
nims-structural-collapse-rescue-3:
  seats:
    - {holds: Structural Collapse Rescue Team Leader, below: Structural Collapse Rescue Technician}
    - {holds: Structural Collapse Rescue Technician, count: 4, below: Structural Collapse Search Technician Type 1}
  capabilities: [Light construction rescue, Confined space operations]
  team: [{item: Hand tool package, gap: Hand tools}, {item: Technical level rope rescue package, gap: rope rescue},
         Litter basket, Litter wheel, Adjustable bridle, Patient harness system]
  member: [Mission-appropriate PPE, Two-way handheld radio, Mobile phone]
nims-structural-collapse-rescue-2:
  like: nims-structural-collapse-rescue-3
  without: [Light construction rescue]
  seats: [{holds: Structural Collapse Rescue Technician}]
  capabilities: [{item: Medium construction rescue, swap: Light construction rescue}]
  team: [Breaching and breaking equipment, {item: Airbags, gap: Air bag}, {item: Hydraulic jacks, gap: Hydraulic jack}]
nims-structural-collapse-rescue-1:
  like: nims-structural-collapse-rescue-2
  without: [Mission-appropriate PPE, Medium construction rescue]
  capabilities: [{item: Heavy construction rescue, swap: Medium construction rescue}]
  team: [{item: Cutting torches, gap: Cutting torch}, {item: Rebar cutters, gap: Rebar cutter}, Shoring equipment]
  member: [{item: Hard hat, gap: PPE}, {item: Reflective vest, gap: PPE}, {item: Gloves, gap: PPE},
           {item: Safety glasses, gap: PPE}, {item: Protective clothing, gap: PPE},
           {item: Protective footwear, gap: PPE}, {item: Respirator, gap: PPE}]
