# 8-509-1195 and 8-509-1194.
Mountain SAR Team Leader Type 3:
  training_of: [Mountain SAR Technician Type 3]
  training: [IS-703, IS-809, Operational leadership training]
  other: [Mountain SAR Team Type 3 leading experience, Mountain SAR Team Leader task book, Arduous fitness]
  currency_of: [Mountain SAR Technician Type 3]
  currency: {Mountain SAR Team Leader service: 36}
  gives: [Mountain SAR Technician Type 3]
Mountain SAR Team Leader Type 2:
  like: Mountain SAR Team Leader Type 3
  training_of: [Mountain SAR Technician Type 2]
  training: [Mountain operational leadership training]
  other: [Mountain SAR Team Type 2 leading experience]
  gives: [Mountain SAR Team Leader Type 3]
Mountain SAR Team Leader Type 1:
  like: Mountain SAR Team Leader Type 2
  training_of: [Mountain SAR Technician Type 1]
  training: [Alpine operational leadership training]
  other: [Mountain SAR Team Type 1 leading experience]
  gives: [Mountain SAR Team Leader Type 2]
Mountain SAR Strike Team/Task Force Leader:
  training_of: [Mountain SAR Team Leader Type 1]
  training: [Strike Team/Task Force Leader training, Search management and planning course, ASTM F2685 training,
             ASTM F3024 training, ASTM F3027 training]
  other: [Mountain SAR Strike Team/Task Force Leader task book, Mountain SAR Team Leader task book,
          Mountain SAR Technician task book, Multi-casualty scene management, Incident management experience,
          Hazard identification experience, Arduous fitness]
  currency_of: [Mountain SAR Team Leader Type 1, Mountain SAR Technician Type 1]
  currency: {Mountain SAR Strike Team/Task Force Leader service: 36}
  gives: [Mountain SAR Team Leader Type 1, Mountain SAR Technician Type 1]
