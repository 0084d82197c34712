# An invented team. It meets Helicopter SAR Team Type 4, and is close to the Type 3 that it claims.
team: Example Air Rescue One
id: example-air-one
organization: Example County Sheriff's Air Unit (invented)
claims: [nims-helicopter-3]
requestor_provides: [Flight Observer]
capabilities: [Search, Rescue, VFR operations, Day operations, Two-person transport with litter, Basic life support]
equipment:
  - Helicopter
  - Aviation GPS
  - Day operations equipment
  - First aid kit
  - Gyro-stabilized binoculars
  - Spare batteries
  - {item: Two-way handheld radio, quantity: 2}
  - Ground-to-air radio
  - VHF aviation radio
  - P25 radio
  - Marine band radio
  - Electronic direction finder
  - Mobile phone
  - Waterproof bag
  - {item: Headset, quantity: 4}
  - Human cargo hook
  - Backup harness
  - Air rescue litter
  - Rescue straps
  - BLS equipment
members:
  - name: Hal Hawthorn
    leader: true
    qualifications: [Helicopter SAR Pilot, IFR rating, NVG training]
    equipment: &flight-kit
      - Aviation life support equipment
      - Flight helmet
      - Headlamp
      - Eye protection
      - Hearing protection
      - Respiratory protection
      - Protective clothing
      - Gloves
  - name: Ida Ironwood
    qualifications: [Helicopter SAR Technician, EMT]
    equipment: *flight-kit
