# An invented team. It meets its claim, Land SAR Team Type 2, and is three gaps from Type 1.
team: Example Ridge Search Team
id: example-ridge
organization: Example County SAR (invented)
claims: [nims-land-2]
capabilities:
  - Search
  - Recovery
  - Land operations
  - Wilderness operations
  - Snow and ice operations
  - YDS class 3 terrain
  - First aid and CPR
  - Basic rope rescue
equipment:
  - Land SAR general equipment
  - Patient tie-in system
  - {item: Land SAR PPE, quantity: 7}
  - {item: Intra-team communications, quantity: 7}
  - {item: Two-way handheld radio, quantity: 8, sar_frequencies: 3}
  - {item: Ground-to-air radio, quantity: 7}
  - {item: Handheld GPS, quantity: 7}
  - {item: Device charger, quantity: 7}
  - {item: Mobile phone, quantity: 7}
members:
  - name: Ana Alder
    leader: true
    field_hours: 24
    qualifications:
      - Land SAR Strike Team/Task Force Leader
      - Field Team Leader training
      - Land navigation
  - name: Ben Birch
    field_hours: 24
    qualifications: [Land SAR Team Leader Type 1, Land navigation, Amateur radio license]
    equipment: [Amateur handheld radio]
  - name: Cam Cedar
    field_hours: 24
    qualifications:
      - Land SAR Technician Type 1
      - {name: EMT, issued: 2025-04-01, expires: 2027-03-31}
  - {name: Dee Dogwood, field_hours: 12, qualifications: [Land SAR Technician Type 1]}
  - {name: Eli Elm, field_hours: 12, qualifications: [Land SAR Technician Type 1, Land navigation]}
  - {name: Fay Fir, field_hours: 12, qualifications: [Land SAR Technician Type 1]}
  - {name: Gus Ginkgo, field_hours: 12, qualifications: [Land SAR Technician Type 2]}
