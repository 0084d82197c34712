# 8-508-1162.
nims-helicopter-5:
  seats: [{holds: Helicopter SAR Pilot}, {holds: Flight Observer}]
  capabilities: [Search, VFR operations, Day operations]
  team: [Helicopter, Aviation GPS, Day operations equipment, First aid kit, Gyro-stabilized binoculars,
         Spare batteries, Two-way handheld radio, Ground-to-air radio, VHF aviation radio, P25 radio,
         Marine band radio, Electronic direction finder, Mobile phone, Waterproof bag, Headset]
  member: [Aviation life support equipment, Flight helmet, Headlamp, Eye protection, Hearing protection,
           Respiratory protection, Protective clothing, Gloves]
nims-helicopter-4:
  like: nims-helicopter-5
  seats: [{holds: Helicopter SAR Technician}]
  capabilities: [Rescue, Two-person transport with litter]
  team: [Human cargo hook, Backup harness, Litter]
nims-helicopter-3:
  like: nims-helicopter-4
  without: [Litter, Human cargo hook, Backup harness, Headset, First aid kit]
  capabilities: [Basic life support]
  team: [Dual external hooks, Handi-mike, Air rescue litter, Rescue straps, Rescue basket, Human cargo hoist,
         {item: BLS equipment, swap: First aid kit}]
nims-helicopter-2:
  like: nims-helicopter-3
  seats: [{holds: Helicopter SAR Crew Chief, below: Helicopter SAR Technician}]
  without: [Day operations, VFR operations]
  capabilities: [{item: Night operations, swap: Day operations}, {item: IFR operations, swap: VFR operations},
                 NVG operations]
  team: [Night vision goggles, IFR equipment]
nims-helicopter-1:
  like: nims-helicopter-2
  without: [VHF aviation radio]
  seats: [{holds: EMT, below: Advanced medical training}]
  capabilities: [Multi-engine, Medical care for two]
  team: [{item: VHF aviation radio, quantity: 2}]
