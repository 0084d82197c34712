# 8-508-1171. It builds on a Type 2 that it does not have, and the technicians' type is misprinted.
nims-mountain-1:
  partial: true
  seats:
    - {holds: Mountain SAR Strike Team/Task Force Leader, below: Mountain SAR Team Leader Type 1}
    - {holds: Mountain SAR Team Leader Type 1, count: 2, below: Mountain SAR Team Leader Type 2}
    - {holds: Mountain SAR Technician, count: 8, below: Land SAR Technician Type 1}
  capabilities: [{item: Alpine operations, swap: Mountain operations}, Search, Rescue, Recovery]
  team: [Mountain SAR general equipment]
  member: [Mountain SAR PPE]
