# 8-509-1181, whose Training row is cut short, and 8-509-1397.
Cave SAR Technician Type 3:
  partial: true
  training: [IS-100, IS-200, IS-700, IS-800, Cave SAR training program Type 3,
             Cave technical rope rescue training]
  other: [Cave SAR experience, Cave SAR Technician task book, Arduous fitness, BLS medical care certification]
  currency: {Cave SAR refresher: 12, Cave SAR Technician service: 60}
Cave SAR Technician Type 2:
  partial: true
  like: Cave SAR Technician Type 3
  training: [Cave SAR training program Type 2]
  other: [Vertical cave fitness]
Cave SAR Technician Type 1:
  partial: true
  like: Cave SAR Technician Type 2
  training: [Cave SAR training program Type 1]
  other: [Swiftwater cave fitness]
Cave SAR Team Leader Type 2:
  training: [IS-100, IS-200, IS-700, IS-800, Cave SAR training program Type 2, All-hazards team leader training,
             Operational leadership training, Weather and flood warning systems training,
             Cave hazard and flooding training, Cave SAR initial response training]
  other: [Cave SAR experience, Cave SAR Team Leader task book, Arduous fitness, Long and tight cave fitness,
          BLS medical care certification]
  currency_of: [Cave SAR Technician Type 1]
  currency: {Cave SAR refresher: 12, Cave SAR Team Leader service: 60}
Cave SAR Team Leader Type 1:
  like: Cave SAR Team Leader Type 2
  training: [Cave SAR training program Type 1]
  other: [Swim test, Swiftwater cave fitness]
  gives: [Cave SAR Team Leader Type 2]
