# An invented team that uses every key of a record.
team: Équipe Tamarack
id: tamarack/1
organization: Tamarack County (invented)
claims: [nims-land-2, nims-canine-land-live]
capabilities: [Search, Basket weaving]
requestor_provides: [Land SAR Technician Type 1]
equipment:
  - {item: Two-way handheld radio, quantity: 4, sar_frequencies: 3}
  - {item: Litter, quantity: 0}
  - {item: Helmett, quantity: 2}
members:
  - name: Zoë O'Neil
    leader: true
    field_hours: 18.5
    qualifications:
      - {name: Canine Search Specialist - Land Live, issued: 2024-09-14, expires: 2026-09-13}
      - {name: EMT, status: suspended}
      - {name: Land SAR Technician Type 1, expires: 2026-03-31}
    equipment: [{item: Headlamp, quantity: 2}]
  - name: 林 Lin
    qualifications: [{name: Land SAR Team Leader Type 2, status: trainee}, IS-100]
dogs:
  - name: Pika
    handler: Zoë O'Neil
    disciplines: [Area search]
    scent_discriminating: false
    equipment: [Canine PPE]
