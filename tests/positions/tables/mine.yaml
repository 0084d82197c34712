# 8-509-1183, whose Training row is cut short, and 8-509-1182, which takes that row over.
Mine SAR Technician Type 2:
  partial: true
  training_of: [Land SAR Technician Type 2]
  training: [Mine safety regulations training, Mine hazard awareness training,
             Mine SAR initial response training, Mine SAR training program Type 2]
  other: [Mine SAR experience, Mine SAR Technician task book, Arduous fitness, Swim test,
          BLS medical care certification]
  currency: {Annual hazmat awareness: 12, Mine SAR refresher: 12, Mine SAR Technician service: 36}
  without: [Hazmat awareness]
Mine SAR Technician Type 1:
  partial: true
  like: Mine SAR Technician Type 2
  training: [Mine SAR training program Type 1]
Mine SAR Team Leader Type 2:
  partial: true
  training_of: [Mine SAR Technician Type 2, Land SAR Team Leader Type 2]
  training: [All-hazards team leader training, Operational leadership training,
             Mine SAR Team Leader training program]
  other: [Cave SAR experience, Mine SAR Team Leader task book, Arduous fitness, Swim test,
          BLS medical care certification]
  currency_of: [Mine SAR Technician Type 2]
  currency: {Mine SAR refresher: 12, Mine SAR Team Leader service: 36}
  without: [Hazmat awareness]
Mine SAR Team Leader Type 1:
  partial: true
  like: Mine SAR Team Leader Type 2
  training_of: [Mine SAR Technician Type 1]
