# 8-509-1171, 8-509-1172 and 8-509-1170.
Helicopter SAR Pilot:
  training: [IS-100, IS-200, IS-700, IS-800, A-100 Basic Aviation Safety, ASTM F2890 training, ASTM F2209 training,
             ASTM F2751 training]
  other: [Helicopter SAR Pilot task book, Arduous fitness, FAA medical fitness, Helicopter flight currency,
          FAA rotorcraft-helicopter certificate, Helicopter instrument rating, BLS medical care certification]
  currency: {Helicopter SAR Pilot refresher: 12, Helicopter SAR Pilot service: 36}
Helicopter SAR Technician:
  training: [IS-100, IS-200, IS-700, IS-800, Helicopter SAR training program, Hazmat awareness,
             Respiratory protection training, Bloodborne pathogens]
  other: [Helicopter SAR Technician task book, Arduous fitness, Swim test, FAA medical fitness,
          BLS medical care certification]
  currency: {Helicopter SAR Technician refresher: 12, Helicopter SAR Technician service: 36}
Helicopter SAR Crew Chief:
  training_of: [Helicopter SAR Technician]
  training: [IS-102, IS-200, IS-703, A-100 Basic Aviation Safety, Helicopter SAR training program]
  other: [Helicopter SAR Crew Chief task book, Moderate fitness, Swim test, FAA medical fitness,
          BLS medical care certification]
  currency_of: [Helicopter SAR Technician]
  currency: {Helicopter SAR Crew Chief refresher: 12, Helicopter SAR Crew Chief service: 36}
  gives: [Helicopter SAR Technician]
