team: Example Ridge Search Team
id: example-ridge
organization: Example County SAR (invented)
claims:
  - nims-land-2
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
    qualifications:
      - Land SAR Team Leader Type 1
      - Land navigation
      - Amateur radio license
    equipment:
      - Amateur handheld radio
  - name: Cam Cedar
    field_hours: 24
    qualifications:
      - Land SAR Technician Type 1
      - {name: EMT, issued: '2025-04-01', expires: '2027-03-31'}
  - name: Dee Dogwood
    field_hours: 12
    qualifications:
      - Land SAR Technician Type 1
  - name: Eli Elm
    field_hours: 12
    qualifications:
      - Land SAR Technician Type 1
      - Land navigation
  - name: Fay Fir
    field_hours: 12
    qualifications:
      - Land SAR Technician Type 1
  - name: Gus Ginkgo
    field_hours: 12
    qualifications:
      - Land SAR Technician Type 2
submitted: '2026-12-23T19:13:04+00:00'
earlier_revisions:
  - team: Ridge
    id: example-ridge
    members:
      - {name: Ana Alder}
    submitted: '2026-12-23T19:13:04+00:00'
  - team: Ridge
    id: example-ridge
    members:
      - {name: Ben Birch}
    submitted: '2026-12-23T19:13:04+00:00'
---
team: Équipe Tamarack
id: tamarack/1
organization: Tamarack County (invented)
claims:
  - nims-land-2
  - nims-canine-land-live
capabilities:
  - Search
  - Basket weaving
requestor_provides:
  - Land SAR Technician Type 1
equipment:
  - {item: Two-way handheld radio, quantity: 4, sar_frequencies: 3}
  - {item: Litter, quantity: 0}
  - {item: Helmett, quantity: 2}
members:
  - name: Zoë O'Neil
    leader: true
    field_hours: 18.5
    qualifications:
      - {name: Canine Search Specialist - Land Live, issued: '2024-09-14', expires: '2026-09-13'}
      - {name: EMT, status: suspended}
      - {name: Land SAR Technician Type 1, expires: '2026-03-31'}
    equipment:
      - {item: Headlamp, quantity: 2}
  - name: 林 Lin
    qualifications:
      - {name: Land SAR Team Leader Type 2, status: trainee}
      - IS-100
    equipment: []
dogs:
  - name: Pika
    handler: Zoë O'Neil
    disciplines:
      - Area search
    scent_discriminating: false
    equipment:
      - Canine PPE
submitted: '2026-12-23T19:13:04+00:00'
