# 8-508-1264, as far as the number of boats: one, one more, and two more. Each boat brings its own equipment.
nims-stillwater-3:
  partial: true
  seats:
    - {holds: Stillwater/Flood SAR Team Leader, below: Stillwater/Flood SAR Technician}
    - {holds: Boat Operator (SAR), below: Stillwater/Flood SAR Technician}
    - {holds: Stillwater/Flood SAR Technician, count: 4, below: Land SAR Technician Type 1}
  capabilities: [Search, Paddle and powerboat operations, Offensive water rescue, Flood response operations,
                 Requesting rope rescue and aviation resources,
                 HAZMAT-contaminated operations, Search management, {item: Basic life support, swap: First aid/CPR/AED},
                 Low-angle rope rescue,
                 Self-sufficiency, {item: Stillwater/flood, gap: Stillwater}]
  team: [Rescue boat, Litter, Adjustable bridle, Patient harness system, Animal restraint devices,
         {item: Throw bag, quantity: 3}, Throwable flotation device, Vessel support kit, Paddles,
         Portable waterproof marine band radio, Ground-to-air radio, Handheld GPS,
         {item: 25-foot garden hose, quantity: 2}, Garden hose wye valve, Decontamination equipment kit, Ground vehicle,
         Trailer, Tie-downs and strapping, Powered saw, Rope rescue kit, Reach pole, Hand tools, Halligan bar,
         8-lb flathead ax, 10-lb sledgehammer, {item: Hammers, gap: Hammer}, {item: Drills, gap: Drill},
         {item: Saws, gap: saw}]
  member: [Two-way handheld radio, Waterproof mobile phone, Device charger,
           {item: Stillwater/flood SAR helmet, gap: helmet}, Headlamp, Eye protection, Hearing protection,
           Respiratory protection, Protective clothing, Gloves, Footwear, Dry suit, Personal flotation device,
           Deployment/travel pack, Personal medical kit, Survival kit]
nims-stillwater-2:
  like: nims-stillwater-3
  without: [seats]
  seats:
    - {holds: Stillwater/Flood SAR Team Leader, count: 2}
    - {holds: Boat Operator (SAR), count: 3}
    - {holds: Stillwater/Flood SAR Technician, count: 3}
    - {holds: [Logistics Specialist, Stillwater/Flood SAR Technician]}
    - {holds: [EMT, Stillwater/Flood SAR Technician], count: 3}
  capabilities: [Large-area water rescue operations]
  team: [Rescue boat, Litter, Adjustable bridle, Patient harness system, Animal restraint devices,
         {item: Throw bag, quantity: 3}, Throwable flotation device, Vessel support kit, Paddles,
         Portable waterproof marine band radio, Ground-to-air radio, Handheld GPS, Multi-gas detector]
nims-stillwater-1:
  like: nims-stillwater-2
  seats:
    - {holds: Boat Operator (SAR)}
    - {holds: Stillwater/Flood SAR Technician}
    - {holds: [Animal Rescue Specialist, Stillwater/Flood SAR Technician]}
    - {holds: [Communications Specialist, Stillwater/Flood SAR Technician]}
  capabilities: [Animal rescue]
  team: [{item: Rescue boat, quantity: 2}, {item: Litter, quantity: 2}, {item: Adjustable bridle, quantity: 2},
         {item: Patient harness system, quantity: 2}, {item: Animal restraint devices, quantity: 2},
         {item: Throw bag, quantity: 6}, {item: Throwable flotation device, quantity: 2},
         {item: Vessel support kit, quantity: 2}, {item: Paddles, quantity: 2},
         {item: Portable waterproof marine band radio, quantity: 2}, {item: Ground-to-air radio, quantity: 2},
         {item: Handheld GPS, quantity: 2}]
