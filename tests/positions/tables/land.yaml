# 8-509-1193, 8-509-1192 and 8-509-1191. The keys are explained in tests/positions/tables.py.
Land SAR Technician Type 2:
  training: [IS-100, IS-200, IS-700, IS-800, A-100 Basic Aviation Safety, Hazmat awareness, Bloodborne pathogens,
             Land SAR training program Type 2, First aid, CPR, AED]
  other: [Land SAR Technician task book, Arduous fitness]
  currency: {Land SAR refresher: 12, Land SAR Technician service: 36}
Land SAR Technician Type 1:
  like: Land SAR Technician Type 2
  training: [Land SAR training program Type 1]
  gives: [Land SAR Technician Type 2]
Land SAR Team Leader Type 2:
  training_of: [Land SAR Technician Type 2]
  training: [All-hazards team leader training, IS-703, Operational leadership training]
  other: [Land SAR Team Leader task book, Arduous fitness]
  currency_of: [Land SAR Technician Type 2]
  currency: {Land SAR Team Leader service: 36}
  gives: [Land SAR Technician Type 2]
Land SAR Team Leader Type 1:
  like: Land SAR Team Leader Type 2
  training_of: [Land SAR Technician Type 1]
  training: [ASTM F2685 training]
  other: [Wilderness search team leading experience]
  gives: [Land SAR Team Leader Type 2, Land SAR Technician Type 1]
Land SAR Strike Team/Task Force Leader:
  training_of: [Land SAR Team Leader Type 1]
  training: [Strike Team/Task Force Leader training, Search management and planning course, ASTM F3024 training]
  other: [Land SAR Strike Team/Task Force Leader task book, Land SAR Team Leader task book,
          Land SAR Technician task book, Multi-casualty scene management, Incident management experience,
          Hazard identification experience, Arduous fitness]
  currency_of: [Land SAR Team Leader Type 1]
  currency: {Land SAR Strike Team/Task Force Leader service: 36}
  gives: [Land SAR Team Leader Type 1]
