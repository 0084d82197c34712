# 8-508-1020, as far as the Halligan bar. Names are in the source's wording where it has its own.
nims-swiftwater-3:
  partial: true
  seats:
    - {holds: Swiftwater/Flood SAR Team Leader, below: Stillwater/Flood SAR Team Leader}
    - {holds: Swiftwater/Flood SAR Technician - Boat Operator, count: 2, below: Boat Operator (SAR)}
    - {holds: Swiftwater/Flood SAR Technician - Boat Bowman, count: 2, below: Swiftwater/Flood SAR Technician}
    - {holds: Swiftwater/Flood SAR Technician, below: Stillwater/Flood SAR Technician}
  capabilities: [Search, Paddle and powerboat operations, Offensive water rescue, Flood response operations,
                 Requesting rope rescue and aviation resources,
                 HAZMAT-contaminated operations, Search management, {item: Basic life support, swap: First aid/CPR/AED},
                 Low-angle rope rescue,
                 Self-sufficiency, {item: Swiftwater/Flood, gap: Swiftwater}]
  team: [Rescue boat, Litter, Adjustable bridle, Patient harness system, Animal restraint devices,
         {item: Throw bag, quantity: 3}, Throwable flotation device, Vessel support kit, Paddles, Swimmer rescue board,
         {item: 25-foot garden hose, quantity: 2}, Garden hose wye valve, Decontamination equipment kit,
         Ground vehicle, Trailer, Tie-downs and strapping,
         {item: Marine band radio (portable/waterproof), gap: marine band radio}, Ground-to-air radio, Handheld GPS,
         Powered saw, Rope rescue kit, {item: Pole for reaching, gap: pole},
         {item: Assorted hand tools, gap: Hand tools}, Halligan bar]
  member: [Two-way handheld radio, {item: Mobile phone (waterproof), gap: mobile phone}, Device charger,
           Swiftwater/flood SAR helmet, Headlamp, Eye protection, Hearing protection, Respiratory protection,
           Protective clothing, Gloves, Footwear, Dry suit, Personal flotation device, Deployment/travel pack,
           Personal medical kit, Survival kit]
nims-swiftwater-2:
  like: nims-swiftwater-3
  without: [seats, Low-angle rope rescue]
  seats:
    - {holds: Swiftwater/Flood SAR Team Leader, count: 2}
    - {holds: Swiftwater/Flood SAR Technician - Boat Operator, count: 3}
    - {holds: Swiftwater/Flood SAR Technician - Boat Bowman, count: 3}
    - {holds: [Logistics Specialist, Swiftwater/Flood SAR Technician], below: Logistics management knowledge}
    - {holds: [EMT, Swiftwater/Flood SAR Technician], count: 3, below: Basic medical training}
  capabilities: [Large-area water rescue operations, {item: Technical rope rescue, swap: Low-angle rope rescue}]
  team: [Multi-gas detector]
nims-swiftwater-1:
  like: nims-swiftwater-2
  seats:
    - {holds: Swiftwater/Flood SAR Technician - Boat Operator}
    - {holds: Swiftwater/Flood SAR Technician - Boat Bowman}
    - {holds: [Animal Rescue Specialist, Swiftwater/Flood SAR Technician]}
    - {holds: [Communications Specialist, Swiftwater/Flood SAR Technician]}
  capabilities: [Animal rescue]
