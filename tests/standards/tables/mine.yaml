# 8-508-1169. General equipment is headed per member; what serves the whole team is counted once.
nims-mine-2:
  seats:
    - {holds: Mine SAR Team Leader Type 2, below: Mine SAR Technician Type 1}
    - {holds: Mine SAR Technician Type 2, count: 6, below: Land SAR Technician Type 1}
  capabilities: [Search, Rescue, Recovery, Mine operations]
  team: [{item: Vehicle, quantity: 2}, Technical rope rescue equipment, Atmospheric monitor support equipment,
         Personnel accountability system, Rapid intervention crew kit, Small fire extinguishment equipment,
         "Access, search, rescue and recovery equipment", Patient care and evacuation equipment,
         Air operations ground support equipment, Base and spike camp equipment,
         Breathing apparatus support equipment]
  member: [Cap lamp helmet, Gloves, Flame protective outerwear, Footwear, Atmospheric monitor, Particulate mask,
           Respiratory protection, Lockout and tag-out kit, Four-hour breathing apparatus,
           One-hour escape breathing device, Intra-team communications, Ground-to-air radio, Handheld GPS,
           Mobile phone, Waterproof bag, Entry-to-surface communications, Handi-mike]
nims-mine-1:
  like: nims-mine-2
  without: [seats, Mine operations, Handi-mike]
  seats:
    - {holds: Mine SAR Team Leader Type 1, below: Mine SAR Team Leader Type 2}
    - {holds: Mine SAR Technician Type 1, count: 6, below: Mine SAR Team Leader Type 2}
  capabilities: [{item: Active mine operations, swap: Mine operations}, Firefighting and explosion operations,
                 Bulkhead building and timbering operations, Post-fire and explosion operations]
  team: [Fire and explosion suppression equipment, Bulkhead building and timbering equipment]
  member: [Mine entry equipment, Headset]
