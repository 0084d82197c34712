# 8-508-1265.
nims-fixed-wing-4:
  seats:
    - {holds: Commercial pilot certificate, below: IFR rating}
    - {holds: Flight Observer, below: Sensor Operator}
  team: [Fixed wing aircraft, Ground-to-air radio]
  member: [Mission-appropriate PPE]
nims-fixed-wing-3:
  like: nims-fixed-wing-4
  capabilities: [Imagery delivery]
nims-fixed-wing-2:
  like: nims-fixed-wing-3
  without: [seats, Fixed wing aircraft]
  seats:
    - {holds: [Commercial pilot certificate, IFR rating]}
    - {holds: Sensor Operator, below: Flight Observer}
  capabilities: [Low-resolution video transmission]
  team: [{item: IFR-capable fixed wing aircraft, swap: Fixed wing aircraft}]
nims-fixed-wing-1:
  like: nims-fixed-wing-2
  without: [Commercial pilot certificate, Low-resolution video transmission, Ground-to-air radio]
  seats: [{holds: Airline transport pilot certificate, below: Commercial pilot certificate}]
  capabilities: [High-resolution video transmission, Infrared imaging]
  team: [P25 radio]
