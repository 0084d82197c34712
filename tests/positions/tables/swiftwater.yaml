# 8-509-1236, 8-509-1186, 8-509-1187 and 8-509-1184. Each takes over training only, so none gives another.
Swiftwater/Flood SAR Technician:
  training_of: [Land SAR Technician Type 2]
  training: [Swiftwater operations training, Swiftwater SAR training program]
  other: [Swiftwater/Flood SAR Technician task book, Arduous fitness, Swim test, BLS medical care certification]
  currency: {Water SAR refresher: 12, Swiftwater/Flood SAR Technician service: 36}
Swiftwater/Flood SAR Technician - Boat Bowman:
  training_of: [Swiftwater/Flood SAR Technician]
  training: [GPS land navigation course, Swiftwater watercraft training, Power and paddle craft training,
             Boat support training, Swiftwater Boat Bowman training program]
  other: [Swiftwater/Flood SAR Technician - Boat Bowman task book, Arduous fitness, Swim test,
          BLS medical care certification]
  currency: {Water SAR refresher: 12, Swiftwater/Flood SAR Technician - Boat Bowman service: 36}
Swiftwater/Flood SAR Technician - Boat Operator:
  training_of: [Swiftwater/Flood SAR Technician - Boat Bowman]
  training: [Swiftwater Boat Operator training program, Boater safety course]
  other: [Swiftwater/Flood SAR Technician - Boat Operator task book, Arduous fitness, Swim test,
          BLS medical care certification]
  currency: {Water SAR refresher: 12, Swiftwater/Flood SAR Technician - Boat Operator service: 36}
Swiftwater/Flood SAR Team Leader:
  training_of: [Swiftwater/Flood SAR Technician]
  training: [ICS-300, IS-703, E0984, Weather and flood warning systems training,
             Swiftwater Team Leader training program]
  other: [Swiftwater/Flood SAR Technician task book, Swiftwater/Flood SAR Technician - Boat Operator task book,
          Swiftwater/Flood SAR Team Leader task book, Arduous fitness, Swim test, BLS medical care certification]
  currency: {Water SAR refresher: 12, Swiftwater/Flood SAR Team Leader service: 36}
