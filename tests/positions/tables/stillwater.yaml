# 8-509-1458, 8-509-1255 and 8-509-1459. The boat operator needs no land training and no licence.
Stillwater/Flood SAR Technician:
  training_of: [Land SAR Technician Type 2]
  training: [Stillwater SAR training program]
  other: [Stillwater/Flood SAR Technician task book, Arduous fitness, Swim test, BLS medical care certification]
  currency: {Water SAR refresher: 12, Stillwater/Flood SAR Technician service: 36}
Boat Operator (SAR):
  training: [IS-100, IS-200, IS-700, IS-800, SAR Boat Operator training program, Boater safety course]
  other: [Boat Operator (SAR) task book, Arduous fitness, Swim test]
  currency: {Water SAR refresher: 12, Boat Operator (SAR) service: 36}
Stillwater/Flood SAR Team Leader:
  training_of: [Stillwater/Flood SAR Technician]
  training: [ICS-300, IS-703, E0984, Weather and flood warning systems training,
             Stillwater Team Leader training program]
  other: [Stillwater/Flood SAR Technician task book, Boat Operator (SAR) task book,
          Stillwater/Flood SAR Team Leader task book, Arduous fitness, Swim test, BLS medical care certification]
  currency: {Water SAR refresher: 12, Stillwater/Flood SAR Team Leader service: 36}
