# 8-508-1158. Its radio and phone are per team. Type 2 has the suggested PPE in place of the attested set.
nims-structural-collapse-search-3:
  seats:
    - {holds: Structural Collapse Search Team Leader, below: Structural Collapse Search Technician Type 1}
    - {holds: Structural Collapse Search Technician, below: Structural Collapse Rescue Technician}
  capabilities: [Light construction search, "Thermal, optical and audio search", Confined space operations]
  team: [{item: Hand tool package, gap: Hand tools}, {item: Technical level rope rescue package, gap: rope rescue},
         Thermal imaging camera, Two-way handheld radio, Mobile phone]
  member: [Mission-appropriate PPE]
nims-structural-collapse-search-2:
  like: nims-structural-collapse-search-3
  without: [Mission-appropriate PPE, Light construction search]
  seats: [{holds: Structural Collapse Search Technician, count: 2}]
  capabilities: [{item: Medium construction search, swap: Light construction search}]
  team: [Listening devices, Search camera, {item: Core drills, gap: Core drill}]
  member: [{item: Hard hat, gap: PPE}, {item: Reflective vest, gap: PPE}, {item: Gloves, gap: PPE},
           {item: Safety glasses, gap: PPE}, {item: Protective clothing, gap: PPE},
           {item: Protective footwear, gap: PPE}, {item: Dust masks, gap: PPE}]
nims-structural-collapse-search-1:
  like: nims-structural-collapse-search-2
  without: [Medium construction search]
  capabilities: [{item: Heavy construction search, swap: Medium construction search}]
