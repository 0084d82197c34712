# 8-509-1196. A land technician's training, but not that position's task book or currency.
Mountain SAR Technician Type 3:
  training_of: [Land SAR Technician Type 1]
  training: [Mountain SAR training program Type 3]
  other: [Mountain SAR Technician task book, Arduous fitness]
  currency: {Mountain SAR refresher: 12, Mountain SAR Technician service: 36}
Mountain SAR Technician Type 2:
  like: Mountain SAR Technician Type 3
  training: [ASTM F3027 training, Mountain SAR training program Type 2]
  gives: [Mountain SAR Technician Type 3]
Mountain SAR Technician Type 1:
  like: Mountain SAR Technician Type 2
  training: [ASTM F3028 training, Mountain SAR training program Type 1]
  gives: [Mountain SAR Technician Type 2]
