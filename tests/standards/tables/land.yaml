# 8-508-1173. Rescue comes with Basic rope rescue, so it is not listed.
nims-land-2:
  seats:
    - {holds: Land SAR Strike Team/Task Force Leader, below: Land SAR Team Leader Type 1}
    - {holds: Land SAR Team Leader Type 2, below: Land SAR Technician Type 1}
    - {holds: Land SAR Technician Type 2, count: 4, below: Mountain SAR Technician Type 1}
  capabilities: [Search, Recovery, Land operations, YDS class 2 terrain, First aid and CPR, Basic rope rescue]
  team: [Land SAR general equipment]
  member: [Land SAR PPE, Intra-team communications, Ground-to-air radio, Device charger, Handheld GPS,
           Two-way handheld radio, Mobile phone]
nims-land-1:
  like: nims-land-2
  without: [seats, YDS class 2 terrain]
  seats:
    - {holds: Land SAR Strike Team/Task Force Leader, below: Land SAR Team Leader Type 1}
    - {holds: Land SAR Team Leader Type 1, count: 2, below: Land SAR Team Leader Type 2}
    - {holds: Land SAR Technician Type 1, count: 6, below: Land SAR Team Leader Type 2}
  capabilities: [Wilderness operations, Snow and ice operations, YDS class 3 terrain]
  team: [Litter basket, Patient tie-in system]
